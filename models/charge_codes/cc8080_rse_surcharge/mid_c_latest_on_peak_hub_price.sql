-- MidCLatestOnPeakHubPrice
{{ latest_value(ref('mid_c_on_peak_hub_price')) }}
