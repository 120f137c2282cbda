-- BA15MResourceFMMMovementDeviationMW
with operands as (
    {{ align(
        fmm=ref('ba_15m_resource_fmm_forecasted_movement_mw'),
        day_ahead=ref('ba_hourly_resource_forecasted_movement_mw')
    ) }}
)

select
    {{ grain() }},
    fmm - day_ahead as value
from operands
