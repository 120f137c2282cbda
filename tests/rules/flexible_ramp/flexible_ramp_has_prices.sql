-- A participant's line that lacks an area's price is not verifiable instead (O7).
{% for market, length in [('fmm', '15m'), ('rtd', '5m')] %}
    {% set resource = 'ba_' ~ length ~ '_resource_' ~ market %}
    {% for product in ['fru', 'frd'] %}
        {% set price = ref('baa_' ~ length ~ '_' ~ market ~ '_' ~ product ~ '_price') %}
        {% set nodal = ref(resource ~ '_' ~ product ~ '_nodal_price') %}
        {% set quantities = [resource ~ '_movement_deviation_mw', resource ~ '_' ~ product ~ '_deviation_mw'] %}
        {% set no_pay = ['ba_5m_resource_movement_no_pay_quantity', 'ba_5m_resource_' ~ product ~ '_no_pay_quantity'] %}
        {% for quantity in quantities + (no_pay if market == 'rtd' else []) %}
            {{ lacking(price, ref(quantity), where=in_market_scope(), unless=nodal) }}
            {{ 'union all' if not loop.last }}
        {% endfor %}
        {{ 'union all' if not loop.last }}
    {% endfor %}
    {{ 'union all' if not loop.last }}
{% endfor %}
