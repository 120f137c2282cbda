-- EDAMRSEUpwardHourlyPassingDemandQuantity
with operands as (
    {{ align(
        per=['baa'],
        passed=ref('baa_edam_rse_up_hourly_pass_flag'),
        demand=looked_up(ref('baa_edam_hourly_metered_demand_quantity'))
    ) }}
)

select
    {{ grain() }},
    sum(passed * demand) as value
from operands
group by {{ grain() }}
