-- BAAHourlyIRUCostAmount
with operands as (
    {{ align(
        payments=ref('ba_hourly_resource_iru_amount'),
        no_pay=ref('ba_5m_resource_iru_no_pay_amount'),
        transfer_in=ref('ba_hourly_tsr_iru_transfer_mw'),
        congestion=ref('baa_hourly_iru_congestion_cost_amount'),
        own_prices=ref('baa_hourly_iru_own_price_congestion_amount'),
        price=looked_up(ref('baa_hourly_iru_price')),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    -(payments + no_pay) + transfer_in * price + congestion + own_prices as value
from operands
