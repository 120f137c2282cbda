-- Each charge code, a total or an area price that it reads, and the rows that make a coordinator need it.
{% set committed = ref('ba_hourly_resource_rtm_commitment_flag') %}
{{ missing_total(
    'RUC_BCR_ALLOCATION',
    ref('baa_hourly_ruc_bcr_tier1_rate'),
    ref('ba_hourly_ruc_bcr_tier1_quantity'),
    when='value <> 0'
) }}
union all
{{ missing_share('RUC_BCR_ALLOCATION', ref('baa_hourly_ruc_bcr_tier2_amount'), by='metered') }}
union all
{{ missing_share('RTM_BCR_ALLOCATION', ref('baa_hourly_rtm_net_bcr_amount'), by='measured') }}
union all
{{ missing_price(
    'RTM_BCR',
    ref('ghg_area_15m_fmm_applied_price'),
    ref('ba_15m_resource_fmm_ghg_attribution_mw'),
    only_if=committed
) }}
union all
{{ missing_price(
    'RTM_BCR',
    ref('ghg_area_15m_fmm_applied_price'),
    ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'),
    only_if=committed
) }}
union all
{{ missing_price(
    'RTM_BCR',
    ref('ghg_area_5m_rtd_applied_price'),
    ref('ba_5m_resource_rtd_ghg_attribution_mw'),
    only_if=committed
) }}
union all
{{ missing_price(
    'RTM_BCR',
    ref('ghg_area_5m_rtd_applied_price'),
    ref('ba_15m_resource_fmm_ghg_attribution_mw'),
    only_if=committed
) }}
{% for market, length in [('fmm', '15m'), ('rtd', '5m')] %}
    {% set resource = 'ba_' ~ length ~ '_resource_' ~ market %}
    {% for product in ['fru', 'frd'] %}
        {% set price = ref('baa_' ~ length ~ '_' ~ market ~ '_' ~ product ~ '_price') %}
        {% set nodal = ref(resource ~ '_' ~ product ~ '_nodal_price') %}
        {% for quantity in ['movement', product] %}
            {% set deviation = ref(resource ~ '_' ~ quantity ~ '_deviation_mw') %}
            union all
            {{ missing_price('RTM_BCR', price, deviation, only_if=committed, unless=nodal) }}
        {% endfor %}
    {% endfor %}
{% endfor %}
