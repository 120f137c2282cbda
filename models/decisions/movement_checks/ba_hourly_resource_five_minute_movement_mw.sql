-- BAHourlyResourceFiveMinuteMovementMW
with operands as (
    {{ align(
        movement=ref('ba_hourly_resource_day_ahead_forecasted_movement_mw')
    ) }}
)

select
    {{ grain() }},
    {{ divide('movement', 12) }} as value
from operands
