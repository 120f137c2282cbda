-- BAHourlyResourceInMeritMinMW
with operands as (
    {{ align(
        per=['bid_segment'],
        width=ref('ba_hourly_resource_energy_bid_mw'),
        bid=looked_up(ref('ba_hourly_resource_submitted_bid_price'), where="service = 'ENERGY'", missing='null'),
        price=looked_up(ref('ba_hourly_resource_merit_price'), missing='null')
    ) }}
)

select
    {{ grain() }},
    sum(
        case
            when width > 0 and bid < price - 0.005 then width
            when width < 0 and bid >= price - 0.005 then width
            else 0
        end
    ) as value
from operands
group by {{ grain() }}
having count(bid - price) = count(*)
