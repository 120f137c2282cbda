-- HourlyTotalAwardedRegDownBidCapacity
{{ loaded_rows() }}
