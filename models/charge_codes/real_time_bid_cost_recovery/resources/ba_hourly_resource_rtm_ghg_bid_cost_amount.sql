-- BAHourlyResourceRTMGHGBidCostAmount
with operands as (
    {{ align(
        per=ref('ba_hourly_resource_rtm_ghg_bid_price'),
        bid=ref('ba_hourly_resource_rtm_ghg_bid_price'),
        rtd=looked_up(ref('ba_5m_resource_rtd_ghg_attribution_mw')),
        day_ahead=looked_up(ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'))
    ) }}
)

select
    {{ grain() }},
    sum(({{ divide('rtd', 12) }} - day_ahead) * bid) as value
from operands
group by {{ grain() }}
