-- BAAHourlyNodalIRDMCCPrice
{{ loaded_rows() }}
{{ or_calculated(ref('baa_hourly_nodal_cleared_congestion_price'), where="service = 'IRD'") }}
