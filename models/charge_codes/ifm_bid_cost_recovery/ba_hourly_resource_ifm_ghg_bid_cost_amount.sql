-- BAHourlyResourceIFMGHGBidCostAmount
with operands as (
    {{ align(
        per=ref('ba_hourly_resource_ifm_ghg_bid_price'),
        bid=ref('ba_hourly_resource_ifm_ghg_bid_price'),
        award=looked_up(ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'))
    ) }}
)

select
    {{ grain() }},
    sum(award * bid) as value
from operands
group by {{ grain() }}
