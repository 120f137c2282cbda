-- MidCOnPeakHubPrice
{{ loaded_rows() }}
