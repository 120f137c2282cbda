-- HourlyPredispatchFlag
{{ loaded_rows() }}
