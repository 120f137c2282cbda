-- BAAGHGAreaDayAheadOffsetAmount
with operands as (
    {{ align(
        share=ref('baa_hourly_ghg_area_demand_ratio'),
        is_split=looked_up(ref('baa_partial_ghg_area_flag')),
        ghg_offset=looked_up(ref('ghg_area_hourly_day_ahead_offset_amount'))
    ) }}
)

select
    {{ grain() }},
    share * ghg_offset as value
from operands
where is_split = 0
