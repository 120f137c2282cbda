{{ config(severity='warn') }}

with forecasts as (
    select
        '15MFMMLAPForecastQuantity' as determinant,
        apnode,
        value
    from {{ ref('fmm_lap_forecast_quantity_15m') }}
    union all
    select
        '5MRTDLAPForecastQuantity' as determinant,
        apnode,
        value
    from {{ ref('rtd_lap_forecast_quantity_5m') }}
)

select
    determinant,
    apnode,
    max(value) as largest
from forecasts
where value > 0
group by determinant, apnode
