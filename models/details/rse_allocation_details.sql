-- CC 8088. An EDAM entity has its area's share of the surcharges. The ISO's area passes its own on to its load.
{% set billed = ref('ba_edam_rse_surcharge_alloc_amount') %}

{% for direction, flow in [('upward', 'export'), ('downward', 'import')] %}
    {% for period, ratio in [('daily', 'ba_daily_metered_demand_ratio'), ('hourly', 'ba_metered_demand_ratio')] %}
        {% set stem = 'rse_' ~ direction ~ '_' ~ period %}
        {% set component = "'" ~ direction | capitalize ~ ' surcharges, ' ~ period ~ " allocation'" %}
        {% set to_entity = ref('edam_baa_' ~ stem ~ '_surcharge_revenue_alloc_amount') %}
        {% set to_load = ref('ba_baa_' ~ stem ~ '_surcharge_revenue_alloc_amount') %}
        {% set entities = align(
            per=to_entity,
            amount=to_entity,
            surcharges=looked_up(ref('edam_' ~ stem ~ '_pool_amount'), missing='null'),
            quantity=looked_up(ref('baa_edam_' ~ period ~ '_net_' ~ flow ~ '_quantity'), missing='null')
        ) %}
        {% set loads = align(
            per=to_load,
            amount=to_load,
            area_amount=looked_up(ref('caiso_baa_' ~ stem ~ '_surcharge_revenue_alloc_amount'), missing='null'),
            share=looked_up(ref(ratio)),
            demand=looked_up(ref('ba_baa_metered_demand_quantity'))
        ) %}
        {{ detail_rows(
            billed, '(' ~ entities ~ ') as entities', key=to_entity, read_from=to_entity, component=component,
            pool='-surcharges', basis="'Net " ~ flow ~ "s of the area, then its demand'"
        ) }}
        union all
        {{ detail_rows(
            billed, '(' ~ loads ~ ') as loads', key=to_load, read_from=to_load, component=component,
            quantity='-demand', pool='area_amount', share='share', basis="'Metered demand'"
        ) }}
        union all
    {% endfor %}
{% endfor %}
{{ amount_details(billed, 'Pass-through bill', ref('ptb_ba_rse_surcharge_alloc_amount')) }}
