-- BAHourlyResourceRTMASBidCostAmount
{{ loaded_rows() }}
