-- 5MFMMRTDLAPChangeQuantity
with operands as (
    {{ align(
        rtd=ref('rtd_lap_forecast_quantity_5m'),
        fmm=ref('fmm_lap_forecast_quantity_5m')
    ) }}
)

select
    {{ grain() }},
    rtd - fmm as value
from operands
