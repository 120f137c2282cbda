-- HourlyOnPeakFlag
select
    trading_hour,
    is_on_peak as value
from {{ ref('peak_hours') }}
where trade_date = {{ run_value('trade_date') }}
