-- BAEDAMRSEHourlyDownwardDeficiencyMW
with operands as (
    {{ align(
        deficiency=ref('ba_edam_rse_downward_deficiency_mw'),
        evaluated=ref('ba_edam_rse_evaluated_flag')
    ) }}
)

select
    {{ grain() }},
    deficiency as value
from operands
