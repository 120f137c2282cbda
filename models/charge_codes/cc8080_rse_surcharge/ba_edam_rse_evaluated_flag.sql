-- BAEDAMRSEEvaluatedFlag
with operands as (
    {{ align(
        upward=ref('ba_edam_rse_upward_deficiency_mw'),
        downward=ref('ba_edam_rse_downward_deficiency_mw'),
        requirement=ref('ba_edam_rse_iru_requirement_mw')
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
