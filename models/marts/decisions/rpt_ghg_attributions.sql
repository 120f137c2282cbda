-- One row per market, resource, GHG regulation area and interval.
{% set markets = [
    ('DA', ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'), 'cast(null as integer)'),
    ('FMM', ref('ba_15m_resource_fmm_ghg_attribution_mw'), 'trading_interval'),
    ('RTD', ref('ba_5m_resource_rtd_ghg_attribution_mw'), 'trading_interval'),
] %}

with attributions as (
    {% for market, relation, interval in markets %}
        select
            business_associate,
            resource,
            resource_type,
            baa,
            ghg_area,
            trading_hour,
            value,
            '{{ market }}' as market,
            {{ interval }} as market_interval
        from {{ relation }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
)

select
    run.trade_date,
    attributions.market,
    attributions.business_associate,
    attributions.resource,
    attributions.resource_type,
    attributions.baa,
    attributions.ghg_area,
    attributions.trading_hour,
    attributions.market_interval as trading_interval,
    attributions.value as attribution_mw,
    points.value as reference_point_mw,
    run.statement,
    run.run_id,
    run.is_scenario
from attributions
left join {{ ref('ba_hourly_resource_ghg_reference_point_mw') }} as points
    on
        attributions.market = 'DA'
        and attributions.business_associate = points.business_associate
        and attributions.resource = points.resource
        and attributions.resource_type = points.resource_type
        and attributions.baa = points.baa
        and attributions.trading_hour = points.trading_hour
cross join {{ source('store', 'run') }} as run
