-- BAHourlyResourceMovementMismatchMW
with operands as (
    {{ align(
        loaded=ref('ba_hourly_resource_forecasted_movement_mw'),
        calculated=looked_up(ref('ba_hourly_resource_five_minute_movement_mw')),
        is_calculated=has_row(ref('ba_hourly_resource_five_minute_movement_mw'))
    ) }}
)

select
    {{ grain() }},
    abs(loaded - calculated) as value
from operands
where is_calculated = 1 and {{ exceeds('abs(loaded - calculated)', '0') }}
