-- BAHourlyResourceRTMEnergyBidCostAmount
with operands as (
    {{ align(
        per=ref('ba_hourly_resource_rtm_energy_bid_price'),
        bid=ref('ba_hourly_resource_rtm_energy_bid_price'),
        fmm=looked_up(ref('dispatch_interval_fmm_optimal_iie')),
        rtd=looked_up(ref('dispatch_interval_optimal_iie'))
    ) }}
)

select
    {{ grain() }},
    sum((fmm + rtd) * bid) as value
from operands
group by {{ grain() }}
