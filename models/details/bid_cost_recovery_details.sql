-- A resource's uplift nets its whole day, so it has no hour. Its cost is shared out by hour.
{% for billed, market, words in [
    (ref('ba_daily_ifm_bcr_amount'), 'ifm', 'Day-ahead uplift'),
    (ref('ba_daily_rtm_bcr_amount'), 'ruc', 'RUC uplift'),
    (ref('ba_daily_rtm_bcr_amount'), 'rtm', 'Real-time uplift'),
] %}
    {{ amount_details(billed, words, ref('ba_daily_resource_' ~ market ~ '_uplift_amount'), sign=-1) }}
    union all
{% endfor %}
{% for market, tier1, tier2_by in [
    ('ifm', 'Tier 1, by net demand', 'measured_demand'),
    ('ruc', 'Tier 1, by deviation', 'metered_demand'),
] %}
    {{ priced_details(
        ref('ba_daily_' ~ market ~ '_bcr_tier1_allocation_amount'), tier1,
        ref('ba_hourly_' ~ market ~ '_bcr_tier1_quantity'), ref('baa_hourly_' ~ market ~ '_bcr_tier1_rate')
    ) }}
    union all
    {{ shared_details(
        ref('ba_daily_' ~ market ~ '_bcr_tier2_allocation_amount'), 'Tier 2, the remaining cost',
        ref('baa_hourly_' ~ market ~ '_bcr_tier2_amount'), by=tier2_by
    ) }}
    union all
{% endfor %}
{{ shared_details(
    ref('ba_daily_rtm_bcr_allocation_amount'), 'Cost of real-time uplift', ref('baa_hourly_rtm_net_bcr_amount'),
    by='measured_demand'
) }}
