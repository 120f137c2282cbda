-- BAAHourlyEDAMUpwardPoolFlag
{{ loaded_rows() }}
