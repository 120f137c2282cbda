-- Nodal15MFMMLoadChangeQuantity
with forecast_hours as (
    select
        apnode,
        trading_hour
    from {{ ref('fmm_lap_forecast_quantity_15m') }}
    intersect
    select
        apnode,
        trading_hour
    from {{ ref('rtd_lap_forecast_quantity_5m') }}
)

select
    {{ as_text('changes.apnode') }} as pnode,
    changes.trading_hour,
    changes.trading_interval,
    sum(changes.value) as value
from {{ ref('dam_fmm_lap_change_quantity_15m') }} as changes
inner join forecast_hours
    on changes.apnode = forecast_hours.apnode and changes.trading_hour = forecast_hours.trading_hour
group by changes.apnode, changes.trading_hour, changes.trading_interval
