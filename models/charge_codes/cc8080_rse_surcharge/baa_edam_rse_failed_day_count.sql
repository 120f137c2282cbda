-- BAAEDAMRSEFailedDayCount
with earlier as (
    select
        inputs.trade_date,
        inputs.trading_hour,
        inputs.determinant,
        inputs.value,
        hours.is_on_peak,
        coalesce(inputs.baa, '') as baa
    from {{ source('store', 'earlier_inputs') }} as inputs
    inner join {{ ref('peak_hours') }} as hours
        on inputs.trade_date = hours.trade_date and inputs.trading_hour = hours.trading_hour
),

calculated_days as (
    select trade_date from earlier
    where determinant like '%DeficiencyMW'
),

failures as (
    select
        trade_date,
        baa
    from earlier
    where is_on_peak = 1 and determinant = 'BAEDAMRSEUpwardDeficiencyMW'
    group by trade_date, baa, trading_hour
    having {{ exceeds('sum(value)', '0') }}
    union
    select
        trade_date,
        baa
    from earlier
    where
        is_on_peak = 1 and determinant = 'BAEDAMRSEHourlyUpPassFlag' and value = 0
        and trade_date not in (select calculated_days.trade_date from calculated_days)
)

select
    baa,
    count(*) as value
from failures
group by baa
