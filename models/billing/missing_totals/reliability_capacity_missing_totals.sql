-- Each charge code, a total or an area price that it reads, and the rows that make a coordinator need it.
{{ missing_total(
    'RCU_ALLOCATION',
    ref('baa_hourly_rcu_tier1_rate'),
    ref('ba_hourly_rcu_tier1_quantity'),
    when='value <> 0'
) }}
union all
{{ missing_share('RCU_ALLOCATION', ref('baa_hourly_rcu_tier2_amount'), by='metered') }}
union all
{{ missing_total(
    'RCD_ALLOCATION',
    ref('baa_hourly_rcd_tier1_rate'),
    ref('ba_hourly_rcd_tier1_quantity'),
    when='value <> 0'
) }}
union all
{{ missing_share('RCD_ALLOCATION', ref('baa_hourly_rcd_tier2_amount'), by='metered') }}
union all
{{ missing_share('RC_TRANSFER_REVENUE', ref('baa_hourly_rc_transfer_revenue_amount'), by='measured') }}
union all
{{ missing_total(
    'RC_TRANSFER_REVENUE',
    ref('tsr_daily_rc_pathway2_revenue_amount'),
    ref('ba_transfer_pathway2_holder_flag'),
    when='value = 1'
) }}
{% for code in ['RCU_ALLOCATION', 'RCD_ALLOCATION'] %}
    {% for load in [ref('da_load_schedule'), ref('ba_baa_metered_demand_quantity')] %}
        union all
        {{ missing_total(code, ref('baa_virtual_awards_flag'), load, when="baa <> 'CISO' and value <> 0") }}
    {% endfor %}
    union all
    select
        business_associate,
        baa,
        '{{ code }}' as charge_code,
        determinant
    from {{ ref('missing_share_inputs') }}
    where
        determinant = 'BABAAMeteredDemandQuantity'
        and baa in (
            select flags.baa from {{ ref('baa_virtual_awards_flag') }} as flags
            where flags.value = 1
        )
{% endfor %}
union all
{{ missing_total(
    'RC_TRANSFER_REVENUE',
    ref('tsr_hourly_rc_pathway2_revenue_amount'),
    ref('ba_hourly_transfer_pathway2_holder_flag'),
    when='value = 1'
) }}
