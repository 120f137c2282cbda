-- BAResourceWronglyRSEEligibleFlag
with operands as (
    {{ align(
        is_registered=ref('ba_resource_edam_registration_flag'),
        is_eligible=looked_up(ref('resource_rse_eligible_flag')),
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
where is_registered = 1 and is_eligible = 1 and (is_barred = 1 or resource_type = 'LOAD')
