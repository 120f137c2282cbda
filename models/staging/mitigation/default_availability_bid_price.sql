-- DefaultAvailabilityBidPrice
{{ loaded_rows() }}
