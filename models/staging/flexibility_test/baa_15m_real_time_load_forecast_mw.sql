-- BAA15MRealTimeLoadForecastMW
{{ loaded_rows() }}
