-- PaloVerdeOnPeakHubPrice
{{ loaded_rows() }}
