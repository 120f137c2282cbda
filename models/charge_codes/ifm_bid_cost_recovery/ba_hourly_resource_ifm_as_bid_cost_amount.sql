-- BAHourlyResourceIFMASBidCostAmount
with operands as (
    {{ align(
        per=ref('ba_hourly_resource_ifm_as_bid_price'),
        bid=rows_of(ref('ba_hourly_resource_ifm_as_bid_price'), where="baa = 'CISO'"),
        award=looked_up(ref('ba_hourly_resource_day_ahead_as_award_mw'))
    ) }}
)

select
    {{ grain() }},
    sum(award * bid) as value
from operands
group by {{ grain() }}
