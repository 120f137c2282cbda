-- BAHourlyResourceRTMASRevenueAmount
{{ loaded_rows() }}
