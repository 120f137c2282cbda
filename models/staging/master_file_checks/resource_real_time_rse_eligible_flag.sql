-- ResourceRealTimeRSEEligibleFlag
{{ loaded_rows() }}
