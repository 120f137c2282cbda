-- One row per market, service, area and interval.
{% set markets = [
    ('DA', 'hourly_mpm', as_text('service'), 'cast(null as integer)'),
    ('FMM', '15m_fmm_mpm', "'ENERGY'", 'trading_interval'),
    ('RTD', '5m_rtd_mpm', "'ENERGY'", 'trading_interval'),
] %}

with results as (
    {% for market, stem, service, interval in markets %}
        select
            baa,
            trading_hour,
            differential,
            rsi,
            uncompetitive,
            '{{ market }}' as market,
            {{ service }} as tested_service,
            {{ interval }} as market_interval
        from (
            {{ align(
                per=ref('baa_' ~ stem ~ '_differential_price'),
                differential=ref('baa_' ~ stem ~ '_differential_price'),
                rsi=looked_up(ref('baa_' ~ stem ~ '_rsi_ratio'), missing='null'),
                uncompetitive=looked_up(ref('baa_' ~ stem ~ '_uncompetitive_flag'))
            ) }}
        ) as figures
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
)

select
    run.trade_date,
    results.market,
    results.tested_service as service,
    results.baa,
    results.trading_hour,
    results.market_interval as trading_interval,
    results.differential as shadow_price,
    results.rsi as residual_supplier_index,
    results.uncompetitive = 1 as is_uncompetitive,
    run.statement,
    run.run_id,
    run.is_scenario
from results
cross join {{ source('store', 'run') }} as run
where results.differential > 0
