-- 15MDAMFMMLAPChangeQuantity
with operands as (
    {{ align(
        forecast=ref('fmm_lap_forecast_quantity_15m'),
        scheduled=ref('dam_lap_load_schedule_quantity_15m')
    ) }}
)

select
    {{ grain() }},
    {{ divide('forecast', 4) }} - scheduled as value
from operands
