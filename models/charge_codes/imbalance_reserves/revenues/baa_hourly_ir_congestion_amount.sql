-- BAAHourlyIRCongestionAmount
with operands as (
    {{ align(
        upward=ref('baa_hourly_iru_congestion_amount'),
        downward=ref('baa_hourly_ird_congestion_amount'),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    upward + downward as value
from operands
