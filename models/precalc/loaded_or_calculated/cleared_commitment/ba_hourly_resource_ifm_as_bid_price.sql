-- BAHourlyResourceIFMASBidPrice
{{ loaded_rows() }}
{{ or_calculated(
    ref('ba_hourly_resource_cleared_bid_price'),
    where="service in ('REG_UP', 'REG_DOWN', 'SPIN', 'NON_SPIN')"
) }}
