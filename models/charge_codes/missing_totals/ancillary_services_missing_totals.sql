-- Each charge code, a total or an area price that it reads, and the rows that make a coordinator need it.
{{ missing_share('ANCILLARY_ALLOCATION', ref('baa_hourly_ancillary_cost_amount'), by='metered') }}
