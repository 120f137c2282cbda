-- GHGAreaHourlyDayAheadPrice
{{ loaded_rows() }}
