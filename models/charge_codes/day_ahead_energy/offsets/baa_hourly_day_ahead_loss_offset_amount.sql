-- BAAHourlyDayAheadLossOffsetAmount
with operands as (
    {{ align(
        parts=ref('baa_nodal_day_ahead_loss_offset_amount'),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    parts as value
from operands
