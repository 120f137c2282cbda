-- EDAMRSEUpwardDailyPassingDemandQuantity
with operands as (
    {{ align(
        per=['baa'],
        passed=ref('baa_edam_rse_up_daily_pass_flag'),
        demand=looked_up(ref('baa_edam_daily_metered_demand_quantity'))
    ) }}
)

select sum(passed * demand) as value
from operands
having count(*) > 0
