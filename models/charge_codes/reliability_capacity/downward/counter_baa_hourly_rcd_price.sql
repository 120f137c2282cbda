-- CounterBAAHourlyRCDPrice
with renamed as (
    select
        baa as counter_baa,
        trading_hour,
        value
    from {{ ref('baa_hourly_rcd_price') }}
)

select
    {{ grain() }},
    value
from renamed
