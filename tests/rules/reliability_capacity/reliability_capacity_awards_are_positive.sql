{{ config(severity='warn') }}

{% for product, awards in [
    ('RCU', ref('ba_hourly_res_rcu_awarded_quantity')),
    ('RCD', ref('ba_hourly_res_rcd_awarded_quantity'))
] %}
    select
        business_associate,
        resource,
        '{{ product }}' as product,
        min(value) as lowest_mw
    from {{ awards }}
    where value < 0
    group by business_associate, resource
    {{ 'union all' if not loop.last }}
{% endfor %}
