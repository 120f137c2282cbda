-- Each charge code, a total that it reads, and the rows of a coordinator that make it need that total.
{{ missing_total(
    'ANCILLARY_ALLOCATION',
    ref('baa_hourly_ancillary_cost_amount'),
    ref('ba_hourly_metered_demand_allocation_ratio')
) }}
union all
{{ missing_total(
    'ANCILLARY_ALLOCATION',
    ref('baa_hourly_metered_demand_quantity'),
    ref('ba_hourly_metered_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
