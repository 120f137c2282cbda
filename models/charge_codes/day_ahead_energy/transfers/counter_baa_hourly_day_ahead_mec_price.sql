-- CounterBAAHourlyDayAheadMECPrice
with renamed as (
    select
        baa as counter_baa,
        trading_hour,
        value
    from {{ ref('baa_hourly_day_ahead_applied_mec_price') }}
)

select
    {{ grain() }},
    value
from renamed
