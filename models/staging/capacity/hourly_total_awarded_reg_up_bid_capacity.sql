-- HourlyTotalAwardedRegUpBidCapacity
{{ loaded_rows() }}
