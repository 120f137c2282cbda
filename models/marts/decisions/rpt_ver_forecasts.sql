-- One row per area, kind of variable resource and hour.
with kinds as (
    select
        resource,
        min({{ as_text('component_type') }}) as technology
    from {{ ref('resource_kind_flag') }}
    where value = 1 and component_type in ('SOLAR', 'WIND')
    group by resource
),

totals as (
    select
        forecasts.baa,
        forecasts.trading_hour,
        coalesce(kinds.technology, '') as technology,
        sum(forecasts.value) as ver_forecast_mw
    from {{ ref('ba_hourly_resource_ver_forecast_mw') }} as forecasts
    left join kinds on forecasts.resource = kinds.resource
    group by forecasts.baa, forecasts.trading_hour, kinds.technology
)

select
    run.trade_date,
    totals.baa,
    totals.trading_hour,
    totals.technology,
    totals.ver_forecast_mw,
    run.statement,
    run.run_id,
    run.is_scenario
from totals
cross join {{ source('store', 'run') }} as run
