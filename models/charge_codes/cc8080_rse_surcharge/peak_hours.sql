select
    hours.trade_date,
    hours.trading_hour,
    case
        when hours.clock_hour between 6 and 21 and hours.weekday <= 6 and holidays.holiday_date is null then 1
        else 0
    end as is_on_peak
from {{ source('store', 'recent_hours') }} as hours
left join {{ ref('nerc_holidays') }} as holidays on hours.trade_date = holidays.holiday_date
