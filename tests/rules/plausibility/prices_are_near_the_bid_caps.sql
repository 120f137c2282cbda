{{ config(severity='warn') }}

{% set components = "determinant like '%MCC%' or determinant like '%MCL%'" %}

with extreme as (
    select
        determinant,
        business_associate,
        resource,
        pnode,
        baa,
        trading_hour,
        max(abs(value)) as size
    from {{ input_rows() }}
    where
        determinant in {{ price_inputs() }}
        and (abs(value) >= 10000 or (value <= -1500 and not ({{ components }})))
    group by determinant, business_associate, resource, pnode, baa, trading_hour
),

at_resources as (
    select
        extreme.determinant,
        extreme.pnode,
        extreme.baa,
        extreme.trading_hour,
        extreme.size,
        coalesce(nodes.business_associate, extreme.business_associate) as business_associate,
        coalesce(nodes.resource, extreme.resource) as resource
    from extreme
    left join {{ ref('ba_resource_pricing_node_flag') }} as nodes on extreme.pnode = nodes.pnode and nodes.value = 1
),

billed as (
    {% for amount, prices in [
        ('ba_hourly_resource_day_ahead_energy_amount', ['HourlyNodalDayAheadLMP', 'BAHourlyResourceDayAheadLMP']),
        ('ba_5m_resource_fmm_iie_amount', ['Nodal15MFMMLMP']),
        ('ba_5m_resource_rtd_iie_amount', ['Nodal5MRTDLMP']),
        ('ba_5m_resource_uie_amount', ['Nodal5MRTDLMP', 'HourlyNodalRealTimeLMP']),
        ('ba_hourly_resource_day_ahead_as_amount', ['BAHourlyResourceDayAheadASPrice']),
        ('ba_hourly_resource_iru_amount', ['HourlyNodalIRUPrice', 'BAHourlyResourceSpecificIRUPrice']),
        ('ba_hourly_resource_ird_amount', ['HourlyNodalIRDPrice', 'BAHourlyResourceSpecificIRDPrice']),
        ('ba_hourly_resource_rcu_amount', ['HourlyNodalRCUPrice', 'BAHourlyResourceSpecificRCUPrice']),
        ('ba_hourly_resource_rcd_amount', ['HourlyNodalRCDPrice', 'BAHourlyResourceSpecificRCDPrice'])
    ] %}
        select
            at_resources.determinant,
            at_resources.business_associate,
            at_resources.resource,
            abs(amounts.value) as dollars
        from at_resources
        inner join {{ ref(amount) }} as amounts
            on
                at_resources.business_associate = amounts.business_associate
                and at_resources.resource = amounts.resource and at_resources.trading_hour = amounts.trading_hour
        where
            at_resources.determinant in (
                '{{ prices | join("', '") }}'
            )
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

stakes as (
    select
        determinant,
        business_associate,
        resource,
        sum(dollars) as dollars
    from billed
    group by determinant, business_associate, resource
)

select
    at_resources.business_associate,
    at_resources.resource,
    at_resources.determinant,
    at_resources.pnode,
    at_resources.baa,
    min(at_resources.trading_hour) as first_hour,
    max(at_resources.size) as largest_size,
    max(stakes.dollars) as dollars
from at_resources
left join stakes
    on
        at_resources.determinant = stakes.determinant and at_resources.business_associate = stakes.business_associate
        and at_resources.resource = stakes.resource
group by
    at_resources.business_associate, at_resources.resource, at_resources.determinant, at_resources.pnode,
    at_resources.baa
