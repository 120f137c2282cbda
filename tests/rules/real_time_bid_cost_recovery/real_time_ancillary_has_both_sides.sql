{{ config(severity='warn') }}

{% set revenue = ref('ba_hourly_resource_rtm_as_revenue_amount') %}
{% set cost = ref('ba_hourly_resource_rtm_as_bid_cost_amount') %}
{{ absent(cost, revenue, at_stake=revenue) }}
union all
{{ absent(revenue, cost, at_stake=cost) }}
