-- BAAMonthsToActivationCount
{{ loaded_rows() }}
