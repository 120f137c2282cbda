-- BAHourlyResourceIFMSelfScheduledQuantity
with operands as (
    {{ align(
        energy=rows_of(ref('ba_hourly_resource_ifm_segment_quantity'), where="value <> 0"),
        has_bid=has_row(ref('ba_hourly_resource_ifm_energy_bid_price')),
        minimum_load_cost=looked_up(ref('ba_hourly_resource_ifm_minimum_load_cost_amount'))
    ) }}
),

unpriced as (
    select
        *,
        -- Pumping and load have no segments, so they are never minimum load (D42).
        bid_segment <> '' or energy > 0 as is_segment
    from operands
    where has_bid = 0
),

ranked as (
    select
        *,
        -- Segments are text, and 2 comes before 10.
        row_number() over (
            partition by business_associate, resource, resource_type, baa, trading_hour, is_segment
            order by try_cast(bid_segment as double) nulls first, length(bid_segment), bid_segment
        ) as place
    from unpriced
)

select
    {{ grain() }},
    case when minimum_load_cost <> 0 and is_segment and place = 1 then 0 else energy end as value
from ranked
