-- BAHourlyResourcePreviousHourScheduleMW
select
    business_associate,
    resource,
    resource_type,
    baa,
    trading_hour + 1 as trading_hour,
    value
from {{ ref('ba_hourly_resource_day_ahead_energy_mw') }}
where trading_hour < {{ hours_in_day() }}
union all
select
    business_associate,
    resource,
    resource_type,
    baa,
    1 as trading_hour,
    value
from {{ ref('ba_resource_previous_day_last_schedule_mw') }}
