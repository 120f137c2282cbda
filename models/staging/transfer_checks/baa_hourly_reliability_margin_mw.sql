-- BAAHourlyReliabilityMarginMW
{{ loaded_rows() }}
