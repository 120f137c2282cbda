-- BAAHourlyEDAMDownwardPoolFlag
{{ loaded_rows() }}
