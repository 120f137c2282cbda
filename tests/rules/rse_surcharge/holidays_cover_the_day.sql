select trade_date
from {{ source('store', 'run') }}
where
    extract(year from trade_date) not in (
        select extract(year from holidays.holiday_date) from {{ ref('nerc_holidays') }} as holidays
    )
