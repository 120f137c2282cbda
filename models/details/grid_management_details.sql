-- The ISO's fees, and the bills that it passes through.
{% set market_services = ref('ba_day_market_services_amount') %}
{% set by_resource = ref('ba_res_hourly_market_services_energy_sched_quantity') %}
{% set tor = ref('ba_daily_tor_gmc_charge_amount') %}
{% set hourly_tor = ref('ba_hourly_tor_gmc_quantity') %}

with quantities as (
    {% for component, words, relation, quantity in [
        ('energy', 'Energy', by_resource, 'value'),
        ('ancillary_services', 'Ancillary services',
            ref('ba_res_hourly_market_services_ancillary_services_quantity'), 'abs(value)'),
        ('reliability_capacity', 'Reliability capacity', ref('ba_hourly_res_rcu_awarded_quantity'), 'value'),
        ('reliability_capacity', 'Reliability capacity', ref('ba_hourly_res_rcd_awarded_quantity'), 'value'),
        ('imbalance_reserves', 'Imbalance reserves', ref('ba_hourly_res_iru_schedule_quantity'), 'value'),
        ('imbalance_reserves', 'Imbalance reserves', ref('ba_hourly_res_ird_schedule_quantity'), 'value'),
    ] %}
        select
            business_associate,
            baa,
            resource,
            resource_type,
            trading_hour,
            '{{ component }}' as component,
            '{{ words }}' as words,
            {{ quantity }} as quantity
        from {{ relation }}
        union all
    {% endfor %}
    {% for prefix in ['ba', 'ba_baa'] %}
        select
            business_associate,
            baa,
            '' as resource,
            '' as resource_type,
            trading_hour,
            'virtual_awards' as component,
            'Virtual awards' as words,
            value as quantity
        from {{ ref(prefix ~ '_hourly_market_services_cb_sched_quantity') }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

-- Whoever is excluded, or is no EDAM entity, has no component to join.
market_services as (
    select
        quantities.*,
        components.price
    from quantities
    inner join {{ ref('market_services_components') }} as components
        on
            quantities.business_associate = components.business_associate
            and quantities.baa = components.baa
            and quantities.component = components.component
),

tor_hours as (
    {{ align(
        per=hourly_tor,
        quantity=hourly_tor,
        day_quantity=looked_up(ref('ba_daily_tor_gmc_quantity')),
        day_amount=looked_up(tor)
    ) }}
),

tor_days as (
    {{ align(per=tor, amount=tor, quantity=looked_up(ref('ba_daily_tor_gmc_quantity'))) }}
)

{{ detail_rows(market_services, 'market_services', key=by_resource, component='words', amount='quantity * price') }}
union all
{{ detail_rows(
    market_services, ref('market_services_components'), key=market_services,
    component="case when quantity is null then 'Market services' else 'Ramp-in discount' end",
    where="component = 'ramp_in_discount' or quantity is null"
) }}
union all
{{ detail_rows(
    tor, 'tor_hours', key=hourly_tor, component="'Energy under ownership rights'",
    amount='quantity * ' ~ divide('day_amount', 'day_quantity')
) }}
union all
{{ detail_rows(
    tor, 'tor_days', key=tor, component="'Energy under ownership rights'", quantity='null', where='quantity = 0'
) }}
union all
{{ priced_details(
    ref('ba_daily_system_operations_amount'), 'Metered energy',
    ref('ba_res_hourly_system_operations_quantity'), ref('caiso_gmc_system_operations_charge_rate')
) }}
union all
{{ priced_details(
    ref('ba_daily_weim_administrative_amount'), 'Instructed energy',
    ref('ba_res_hourly_weim_instructed_quantity'), ref('caiso_weim_market_services_charge_rate')
) }}
union all
{{ priced_details(
    ref('ba_daily_weim_administrative_amount'), 'Imbalance energy',
    ref('ba_res_hourly_weim_imbalance_quantity'), ref('caiso_weim_system_operations_charge_rate')
) }}
{% for bills in [
    ref('ptb_charge_adjustment_gmc_market_services_settlement_amount'),
    ref('ptb_charge_adjustment_gmc_tor_settlement_amount'),
    ref('ptb_negotiated_award_amount'),
] %}
    union all
    {{ amount_details(bills, 'Pass-through bill', bills) }}
{% endfor %}
