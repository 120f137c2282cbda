-- BAHourlyResourceIFMGHGBidPrice
{{ loaded_rows() }}
{{ or_calculated(ref('ba_hourly_resource_cleared_bid_price'), where="service = 'GHG'") }}
