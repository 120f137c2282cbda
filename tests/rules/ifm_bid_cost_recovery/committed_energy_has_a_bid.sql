{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('ba_hourly_resource_ifm_commitment_flag'),
        self_scheduled=rows_of(ref('ba_hourly_resource_ifm_self_scheduled_quantity'), where='value > 0'),
        is_committed=looked_up(ref('ba_hourly_resource_ifm_commitment_flag')),
        has_bid=has_row(ref('ba_hourly_resource_ifm_energy_bid_price')),
        revenue=looked_up(ref('ba_hourly_resource_ifm_energy_revenue_amount'))
    ) }}
)

select
    business_associate,
    resource,
    trading_hour,
    {{ to_cents('revenue') }} as energy_revenue
from operands
where is_committed = 1 and has_bid = 0
