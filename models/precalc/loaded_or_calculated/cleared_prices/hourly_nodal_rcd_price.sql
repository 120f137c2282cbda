-- HourlyNodalRCDPrice
{{ loaded_rows() }}
{{ or_calculated(ref('hourly_nodal_cleared_price'), where="service = 'RCD'") }}
