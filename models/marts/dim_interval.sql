-- One row per five-minute interval of the trade date.
with intervals as (
    select
        *,
        -- The clock may change during an interval, so its end is read from the start of the next one.
        coalesce(lead(start_local) over (order by start_utc), start_local + interval '5' minute) as end_local,
        row_number() over (partition by start_local order by start_utc) > 1 as is_repeated_hour
    from {{ source('store', 'intervals') }}
)

select
    run.trade_date,
    intervals.trading_hour,
    intervals.trading_quarter,
    intervals.trading_interval,
    cast(extract(hour from intervals.start_local) + 1 as integer) as hour_ending,
    intervals.is_repeated_hour,
    intervals.start_local,
    intervals.end_local,
    intervals.start_utc,
    intervals.start_utc + interval '5' minute as end_utc,
    run.statement,
    run.run_id,
    run.is_scenario
from intervals
cross join {{ source('store', 'run') }} as run
