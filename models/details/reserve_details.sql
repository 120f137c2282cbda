-- Imbalance reserves and reliability capacity: awards, no-pay, the two tiers of their cost, and their revenues.
{% for product, words, awards in [
    ('iru', 'Imbalance reserve up', ref('ba_hourly_res_iru_schedule_quantity')),
    ('ird', 'Imbalance reserve down', ref('ba_hourly_res_ird_schedule_quantity')),
    ('rcu', 'Reliability capacity up', ref('ba_hourly_res_rcu_awarded_quantity')),
    ('rcd', 'Reliability capacity down', ref('ba_hourly_res_rcd_awarded_quantity')),
] %}
    {% set billed = ref('ba_daily_' ~ product ~ '_amount') %}
    {% set no_pay = ref('ba_5m_resource_' ~ product ~ '_no_pay_amount') %}
    {% set operands = {
        'amount': no_pay,
        'unavailable': looked_up(ref('ba_5m_resource_' ~ product ~ '_unavailable_mw')),
        'award': looked_up(awards),
    } %}
    {% if product in ['iru', 'ird'] %}
        {% set ramp_capable = ref('ba_hourly_resource_' ~ product ~ '_applied_ramp_capable_mw') %}
        {% set intervals = align(per=no_pay, ramp_capable=looked_up(ramp_capable), **operands) %}
        {% set withheld = 'least(unavailable, greatest(0, award - ramp_capable))' %}
    {% else %}
        {% set intervals = align(per=no_pay, **operands) %}
        {% set withheld = 'least(unavailable, award)' %}
    {% endif %}
    {{ amount_details(billed, words, ref('ba_hourly_resource_' ~ product ~ '_amount'), supplied=[awards]) }}
    union all
    {{ detail_rows(
        billed, '(' ~ intervals ~ ') as intervals', key=no_pay, read_from=no_pay, unit='MW',
        component="'" ~ words ~ " not available'", quantity=divide(withheld, 12)
    ) }}
    union all
    {{ priced_details(
        ref('ba_daily_' ~ product ~ '_tier1_allocation_amount'), 'Tier 1, by deviation',
        ref('ba_hourly_' ~ product ~ '_tier1_quantity'), ref('baa_hourly_' ~ product ~ '_tier1_rate')
    ) }}
    union all
    {{ shared_details(
        ref('ba_daily_' ~ product ~ '_tier2_allocation_amount'), 'Tier 2, the remaining cost',
        ref('baa_hourly_' ~ product ~ '_tier2_amount'), by='metered_demand'
    ) }}
    union all
{% endfor %}
{% for product in ['ir', 'rc'] %}
    {{ shared_details(
        ref('ba_daily_' ~ product ~ '_transfer_revenue_amount'), 'Transfer revenue',
        ref('baa_hourly_' ~ product ~ '_transfer_revenue_amount'), by='measured_demand', sign=-1
    ) }}
    union all
    {{ pathway2_details(
        ref('ba_daily_' ~ product ~ '_pathway2_revenue_amount'),
        daily=ref('tsr_daily_' ~ product ~ '_pathway2_revenue_amount'),
        hourly=ref('tsr_hourly_' ~ product ~ '_pathway2_revenue_amount'),
        revenues=[
            ref('tsr_hourly_' ~ product ~ 'u_transfer_revenue_amount'),
            ref('tsr_hourly_' ~ product ~ 'd_transfer_revenue_amount'),
        ]
    ) }}
    union all
{% endfor %}
{{ shared_details(
    ref('ba_daily_ir_congestion_amount'), 'Congestion revenue', ref('baa_hourly_ir_congestion_amount'),
    by='entity', sign=-1
) }}
