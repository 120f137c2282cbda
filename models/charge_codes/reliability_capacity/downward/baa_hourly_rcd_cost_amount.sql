-- BAAHourlyRCDCostAmount
with operands as (
    {{ align(
        payments=ref('ba_hourly_resource_rcd_amount'),
        no_pay=ref('ba_5m_resource_rcd_no_pay_amount'),
        transfer_in=ref('ba_hourly_tsr_rcd_transfer_mw'),
        price=looked_up(ref('baa_hourly_rcd_price')),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    -(payments + no_pay) + transfer_in * price as value
from operands
