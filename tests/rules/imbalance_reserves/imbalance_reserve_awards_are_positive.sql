{{ config(severity='warn') }}

{% for product, awards in [
    ('IRU', ref('ba_hourly_res_iru_schedule_quantity')),
    ('IRD', ref('ba_hourly_res_ird_schedule_quantity'))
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
