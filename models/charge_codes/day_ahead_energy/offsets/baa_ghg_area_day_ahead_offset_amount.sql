-- BAAGHGAreaDayAheadOffsetAmount
with operands as (
    {{ align(
        share=ref('baa_hourly_ghg_area_demand_ratio'),
        ghg_offset=looked_up(ref('ghg_area_hourly_day_ahead_offset_amount'))
    ) }}
)

select
    {{ grain() }},
    share * ghg_offset as value
from operands
