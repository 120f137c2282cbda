-- Each charge code, a total or an area price that it reads, and the rows that make a coordinator need it.
{{ missing_share('FRP_MOVEMENT_ALLOCATION', ref('baa_hourly_fru_movement_cost_amount'), by='metered') }}
union all
{{ missing_total(
    'FRU_ALLOCATION',
    ref('baa_15m_fru_tier1_rate'),
    ref('ba_15m_fru_tier1_quantity'),
    when='value <> 0'
) }}
union all
{{ missing_share('FRU_ALLOCATION', ref('baa_hourly_fru_tier2_amount'), by='metered') }}
union all
{{ missing_share('FRP_MOVEMENT_ALLOCATION', ref('baa_hourly_frd_movement_cost_amount'), by='metered') }}
union all
{{ missing_total(
    'FRD_ALLOCATION',
    ref('baa_15m_frd_tier1_rate'),
    ref('ba_15m_frd_tier1_quantity'),
    when='value <> 0'
) }}
union all
{{ missing_share('FRD_ALLOCATION', ref('baa_hourly_frd_tier2_amount'), by='metered') }}
{% for market, length in [('fmm', '15m'), ('rtd', '5m')] %}
    {% set resource = 'ba_' ~ length ~ '_resource_' ~ market %}
    {% for product in ['fru', 'frd'] %}
        {% set price = ref('baa_' ~ length ~ '_' ~ market ~ '_' ~ product ~ '_price') %}
        union all
        {{ missing_price('FRP_MOVEMENT', price, ref(resource ~ '_movement_deviation_mw')) }}
        union all
        {{ missing_price(product | upper ~ '_UNCERTAINTY', price, ref(resource ~ '_' ~ product ~ '_deviation_mw')) }}
    {% endfor %}
{% endfor %}
