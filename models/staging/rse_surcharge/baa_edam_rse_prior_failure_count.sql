-- BAAEDAMRSEPriorFailureCount
{{ loaded_rows() }}
