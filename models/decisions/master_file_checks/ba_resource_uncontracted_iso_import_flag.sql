-- BAResourceUncontractedISOImportFlag
with operands as (
    {{ align(
        is_registered=rows_of(
            ref('ba_resource_edam_registration_flag'),
            where="resource_type = 'ITIE' and baa = 'CISO'"
        ),
        is_eligible=looked_up(ref('resource_rse_eligible_flag')),
        has_contract=has_row(ref('resource_contract_capacity_mw')),
        is_firm=looked_up(
            ref('resource_kind_flag'),
            where="component_type in ('RA', 'DYNAMIC', 'PSEUDO_TIE', 'PT_WHEEL')"
        )
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_registered = 1 and is_eligible = 1 and has_contract = 0 and is_firm = 0
