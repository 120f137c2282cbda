-- BAHourlyResourceMeritPrice
with operands as (
    {{ align(
        offered=ref('ba_hourly_resource_energy_bid_mw'),
        own_price=looked_up(ref('ba_hourly_resource_day_ahead_lmp'), missing='null')
    ) }}
)

select
    operands.business_associate,
    operands.resource,
    operands.resource_type,
    operands.baa,
    operands.trading_hour,
    max(coalesce(operands.own_price, prices.value)) as value
from operands
{{ joined_price('operands', ref('hourly_nodal_day_ahead_lmp')) }}
where coalesce(operands.own_price, prices.value) is not null
group by operands.business_associate, operands.resource, operands.resource_type, operands.baa, operands.trading_hour
