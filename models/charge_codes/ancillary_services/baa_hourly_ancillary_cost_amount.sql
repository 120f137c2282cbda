-- BAAHourlyAncillaryCostAmount
with operands as (
    {{ align(
        payments=ref('ba_hourly_resource_day_ahead_as_amount'),
        no_pay=ref('ba_hourly_resource_as_no_pay_amount'),
        self_provision=ref('ba_hourly_ancillary_self_provision_amount'),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    -(payments + no_pay + self_provision) as value
from operands
