-- BAAForecastElectionMismatchFlag
with operands as (
    {{ align(
        day_ahead=ref('baa_day_ahead_own_forecast_flag'),
        real_time=ref('baa_real_time_own_forecast_flag')
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where day_ahead <> real_time
