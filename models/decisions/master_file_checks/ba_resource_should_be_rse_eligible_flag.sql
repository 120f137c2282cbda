-- BAResourceShouldBeRSEEligibleFlag
with operands as (
    {{ align(
        is_registered=ref('ba_resource_edam_registration_flag'),
        is_eligible=looked_up(ref('resource_rse_eligible_flag')),
        is_dynamic=looked_up(ref('resource_kind_flag'), where="component_type in ('DYNAMIC', 'PSEUDO_TIE')"),
        is_barred=looked_up(
            ref('resource_kind_flag'),
            where="component_type in ('WHEEL', 'NON_PT_EXPORT', 'PSEUDO_TIE_OUT')"
        )
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where
    is_registered = 1 and is_eligible = 0 and is_barred = 0
    and (is_dynamic = 1 or (resource_type in ('ITIE', 'ETIE') and baa <> 'CISO'))
