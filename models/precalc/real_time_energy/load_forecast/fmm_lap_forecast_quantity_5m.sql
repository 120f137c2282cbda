-- 5MFMMLAPForecastQuantity
-- A quarter of the MW is the energy of the quarter hour, which has three intervals.
with operands as (
    {{ align(
        forecast=ref('fmm_lap_forecast_quantity_15m')
    ) }}
)

select
    {{ grain() }},
    {{ divide('forecast', '4 * 3') }} as value
from operands
