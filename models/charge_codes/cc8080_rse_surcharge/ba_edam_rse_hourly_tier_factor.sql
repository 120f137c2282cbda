-- BAEDAMRSEHourlyTierFactor
with operands as (
    {{ align(
        deficiency=ref('ba_edam_rse_hourly_upward_deficiency_mw'),
        requirement=looked_up(ref('ba_edam_rse_iru_requirement_mw'))
    ) }}
)

select
    {{ grain() }},
    case
        when deficiency < greatest(10, 0.01 * requirement) then 0
        when deficiency <= 0.5 * requirement then 1.25
        else 2.0
    end as value
from operands
