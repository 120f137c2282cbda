-- BAHourlyResourceRTMEnergyBidCostAmount
-- Exempt energy is not settled, so its bid is left out as well (D43).
with operands as (
    {{ align(
        per=['bid_segment', 'trading_interval'],
        bid=ref('ba_hourly_resource_rtm_energy_bid_price'),
        fmm=looked_up(ref('dispatch_interval_fmm_optimal_iie')),
        rtd=looked_up(ref('dispatch_interval_optimal_iie')),
        is_exempt=looked_up(ref('resource_wholesale_exemption_flag'))
    ) }}
)

select
    {{ grain() }},
    sum(case when is_exempt = 1 then 0 else (fmm + rtd) * bid end) as value
from operands
group by {{ grain() }}
