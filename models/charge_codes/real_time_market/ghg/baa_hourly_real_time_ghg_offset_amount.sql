-- BAAHourlyRealTimeGHGOffsetAmount
with operands as (
    {{ align(
        parts=ref('baa_ghg_area_real_time_offset_amount'),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    parts as value
from operands
