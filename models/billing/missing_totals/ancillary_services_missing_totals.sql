-- Each charge code, a total or an area price that it reads, and the rows that make a coordinator need it.
{{ missing_share('ANCILLARY_ALLOCATION', ref('baa_hourly_ancillary_cost_amount'), by='metered') }}
union all
{{ missing_total(
    'ANCILLARY_ALLOCATION',
    ref('baa_hourly_ancillary_rate'),
    ref('ba_hourly_self_provided_as_mw'),
    when="baa = 'CISO' and value <> 0"
) }}
