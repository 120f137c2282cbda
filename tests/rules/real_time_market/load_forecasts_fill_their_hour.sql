{{ config(severity='warn') }}

with forecasts as (
    {% for name, forecast, intervals in [
        ('15MFMMLAPForecastQuantity', ref('fmm_lap_forecast_quantity_15m'), 4),
        ('5MRTDLAPForecastQuantity', ref('rtd_lap_forecast_quantity_5m'), 12)
    ] %}
        select
            {{ as_text('apnode') }} as pnode,
            trading_hour,
            '{{ name }}' as missing
        from {{ forecast }}
        group by apnode, trading_hour
        having count(distinct trading_interval) < {{ intervals }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

loads as (
    {{ align(
        energy=rows_of(ref('ba_5m_resource_hourly_priced_uie_quantity'), where='value <> 0'),
        amount=looked_up(ref('ba_5m_resource_uie_amount')),
        is_weighted=has_row(ref('hourly_nodal_load_weight_quantity')),
        is_loaded=has_row(ref('hourly_nodal_real_time_lmp')),
        per=ref('ba_5m_resource_hourly_priced_uie_quantity')
    ) }}
)

select
    forecasts.missing,
    forecasts.pnode,
    forecasts.trading_hour,
    {{ to_cents('sum(abs(loads.amount))') }} as dollars
from forecasts
inner join loads on forecasts.pnode = loads.pnode and forecasts.trading_hour = loads.trading_hour
where loads.is_weighted = 1 and loads.is_loaded = 0
group by forecasts.missing, forecasts.pnode, forecasts.trading_hour
