-- HourlyTotalAwardedSpinBidCapacity
{{ loaded_rows() }}
