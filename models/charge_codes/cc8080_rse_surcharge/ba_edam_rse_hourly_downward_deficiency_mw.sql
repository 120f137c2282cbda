-- BAEDAMRSEHourlyDownwardDeficiencyMW
with operands as (
    {{ align(
        deficiency=ref('ba_edam_rse_downward_deficiency_mw'),
        evaluated=ref('ba_edam_rse_evaluated_flag')
    ) }}
)

select
    {{ grain() }},
    case when {{ exceeds('deficiency', '0') }} then deficiency else 0 end as value
from operands
