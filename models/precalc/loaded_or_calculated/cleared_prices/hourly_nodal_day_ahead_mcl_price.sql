-- HourlyNodalDayAheadMCLPrice
{{ loaded_rows() }}
{{ or_calculated(ref('hourly_nodal_cleared_loss_price')) }}
