-- Flexible ramp. Upward movement supplies the upward product, and takes the downward one.
{% set moved = [ref('ba_15m_resource_fmm_movement_deviation_mw'), ref('ba_5m_resource_rtd_movement_deviation_mw')] %}
{% set not_moved = [ref('ba_5m_resource_movement_no_pay_quantity')] %}

{% for product, direction in [('fru', 'up'), ('frd', 'down')] %}
    {% set daily, of_resource = 'ba_daily_' ~ product, 'ba_5m_resource_' ~ product %}
    {% set is_up = direction == 'up' %}
    {{ amount_details(
        ref(daily ~ '_movement_amount'), 'Movement at the ramp ' ~ direction ~ ' price',
        ref(of_resource ~ '_movement_amount'), supplied=moved if is_up else [], taken=[] if is_up else moved
    ) }}
    union all
    {{ amount_details(
        ref(daily ~ '_movement_amount'), 'Movement no-pay at the ramp ' ~ direction ~ ' price',
        ref(of_resource ~ '_movement_no_pay_amount'),
        taken=not_moved if is_up else [], supplied=[] if is_up else not_moved
    ) }}
    union all
    {{ amount_details(
        ref(daily ~ '_uncertainty_amount'), 'Ramp ' ~ direction ~ ' award', ref(of_resource ~ '_uncertainty_amount'),
        supplied=[
            ref('ba_15m_resource_fmm_' ~ product ~ '_deviation_mw'),
            ref('ba_5m_resource_rtd_' ~ product ~ '_deviation_mw'),
        ]
    ) }}
    union all
    {{ amount_details(
        ref(daily ~ '_uncertainty_amount'), 'Ramp ' ~ direction ~ ' award not available',
        ref(of_resource ~ '_uncertainty_no_pay_amount'), taken=[ref(of_resource ~ '_no_pay_quantity')]
    ) }}
    union all
    {{ shared_details(
        ref(daily ~ '_movement_allocation_amount'), 'Cost of movement at the ramp ' ~ direction ~ ' price',
        ref('baa_hourly_' ~ product ~ '_movement_cost_amount'), by='metered_demand'
    ) }}
    union all
    {{ priced_details(
        ref(daily ~ '_tier1_allocation_amount'), 'Tier 1, by deviation',
        ref('ba_15m_' ~ product ~ '_tier1_quantity'), ref('baa_15m_' ~ product ~ '_tier1_rate')
    ) }}
    union all
    {{ shared_details(
        ref(daily ~ '_tier2_allocation_amount'), 'Tier 2, the remaining cost',
        ref('baa_hourly_' ~ product ~ '_tier2_amount'), by='metered_demand'
    ) }}
    {% if not loop.last %}union all{% endif %}
{% endfor %}
