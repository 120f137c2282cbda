-- BAHourlyResourceInMeritMinMW
{% set bids = ref('ba_hourly_resource_submitted_bid_price') %}

with operands as (
    {{ align(
        per=['bid_segment'],
        width=ref('ba_hourly_resource_energy_bid_mw'),
        bid=rows_of(bids, where="service = 'ENERGY'"),
        has_width=has_row(ref('ba_hourly_resource_energy_bid_mw')),
        has_bid=has_row(bids, where="service = 'ENERGY'"),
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
having
    count(price) = count(*) and min(has_width * has_bid) = 1
    and (resource_type not in ('LOAD', 'ETIE') or max(width) <= 0)
