-- PaloVerdeLatestOnPeakHubPrice
{{ latest_value(ref('palo_verde_on_peak_hub_price')) }}
