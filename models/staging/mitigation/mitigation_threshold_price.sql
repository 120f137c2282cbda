-- MitigationThresholdPrice
{{ loaded_rows() }}
