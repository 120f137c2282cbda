-- BAHourlyResourceVERForecastMW
{{ loaded_rows() }}
