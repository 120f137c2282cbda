-- HourlyTotalAwardedNonSpinBidCapacity
{{ loaded_rows() }}
