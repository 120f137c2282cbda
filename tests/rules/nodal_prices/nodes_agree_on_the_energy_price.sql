{{ config(severity='warn') }}

-- A participant's own energy lines do not read an area's price, so only its transfers and surcharges matter.
with inside as (
    select distinct
        flags.baa,
        flags.pnode
    from {{ ref('ba_resource_pricing_node_flag') }} as flags
    where
        flags.value = 1 and flags.resource_type in ('GEN', 'LOAD')
        and (
            {{ in_market_scope() }}
            or flags.baa in (select valued.baa from {{ ref('ba_daily_real_time_transfer_value_amount') }} as valued)
            or flags.baa in (select failed.baa from {{ ref('ba_daily_rse_failure_surcharge_amount') }} as failed)
        )
)

{% for name, area, nodal, time in [
    ('BAAHourlyDayAheadMECPrice', 'baa_hourly_day_ahead', 'hourly_nodal_day_ahead', ['trading_hour']),
    ('BAA15MFMMMECPrice', 'baa_15m_fmm', 'nodal_15m_fmm', ['trading_hour', 'trading_interval']),
    ('BAA5MRTDMECPrice', 'baa_5m_rtd', 'nodal_5m_rtd', ['trading_hour', 'trading_interval']),
] %}
    select
        '{{ name }}' as determinant,
        inside.baa,
        inside.pnode,
        min(nodes.trading_hour) as first_hour,
        max(abs(nodes.value - areas.value)) as largest_difference
    from inside
    inner join {{ ref(nodal ~ '_mec_price') }} as nodes on inside.pnode = nodes.pnode
    inner join {{ ref(area ~ '_applied_mec_price') }} as areas
        on
            inside.baa = areas.baa
            {% for column in time %}
                and nodes.{{ column }} = areas.{{ column }}
            {% endfor %}
    left join {{ ref(nodal ~ '_lmp') }} as prices
        on
            nodes.pnode = prices.pnode
            {% for column in time %}
                and nodes.{{ column }} = prices.{{ column }}
            {% endfor %}
    where abs(nodes.value - areas.value) > 0.01 and (nodes.value <> 0 or prices.value <> 0)
    group by inside.baa, inside.pnode
    {{ 'union all' if not loop.last }}
{% endfor %}
