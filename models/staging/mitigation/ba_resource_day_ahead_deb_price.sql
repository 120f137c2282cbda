-- BAResourceDayAheadDEBPrice
{{ loaded_rows() }}
