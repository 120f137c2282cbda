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
        {% set nodal = ref(resource ~ '_' ~ product ~ '_nodal_price') %}
        {% set quantities = [resource ~ '_movement_deviation_mw', resource ~ '_' ~ product ~ '_deviation_mw'] %}
        {% set no_pay = ['ba_5m_resource_movement_no_pay_quantity', 'ba_5m_resource_' ~ product ~ '_no_pay_quantity'] %}
        {% for quantity in quantities + (no_pay if market == 'rtd' else []) %}
            {% set code = 'FRP_MOVEMENT' if 'movement' in quantity else product | upper ~ '_UNCERTAINTY' %}
            union all
            {{ missing_price(code, price, ref(quantity), unless=nodal) }}
        {% endfor %}
    {% endfor %}
{% endfor %}
