-- HourlyTotalAwardedSpinBidCapacity
{{ loaded_rows() }}
{{ or_calculated(ref('ba_hourly_resource_cleared_capacity_mw'), where="service = 'SPIN'") }}
