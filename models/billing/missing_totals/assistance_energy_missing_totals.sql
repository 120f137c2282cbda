-- Each charge code, a total or an area price that it reads, and the rows that make a coordinator need it.
{{ missing_share('AET', ref('baa_hourly_aet_amount'), by='measured') }}
