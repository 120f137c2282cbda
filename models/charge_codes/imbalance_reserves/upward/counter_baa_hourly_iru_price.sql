-- CounterBAAHourlyIRUPrice
with renamed as (
    select
        baa as counter_baa,
        trading_hour,
        value
    from {{ ref('baa_hourly_iru_price') }}
)

select
    {{ grain() }},
    value
from renamed
