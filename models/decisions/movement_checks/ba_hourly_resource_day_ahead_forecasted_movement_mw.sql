-- BAHourlyResourceDayAheadForecastedMovementMW
with operands as (
    {{ align(
        energy=ref('ba_hourly_resource_day_ahead_energy_mw'),
        earlier=ref('ba_hourly_resource_previous_hour_schedule_mw'),
        has_day_before=has_row(ref('ba_resource_previous_day_last_schedule_mw'))
    ) }}
)

select
    {{ grain() }},
    energy - earlier as value
from operands
where resource_type <> 'LOAD' and (trading_hour > 1 or has_day_before = 1)
