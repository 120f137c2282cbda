-- BAAHourlyRealTimeTransferRevenueAmount
with operands as (
    {{ align(
        parts=ref('tsr_hourly_real_time_area_share_amount'),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    parts as value
from operands
