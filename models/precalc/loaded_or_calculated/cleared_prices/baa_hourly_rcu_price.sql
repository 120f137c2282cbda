-- BAAHourlyRCUPrice
{{ loaded_rows() }}
{{ or_calculated(ref('baa_hourly_cleared_price'), where="service = 'RCU'") }}
