-- BAAGHGAreaRealTimeOffsetAmount
with operands as (
    {{ align(
        share=ref('baa_hourly_real_time_ghg_area_demand_ratio'),
        ghg_offset=looked_up(ref('ghg_area_hourly_real_time_offset_amount'))
    ) }}
)

select
    {{ grain() }},
    share * ghg_offset as value
from operands
