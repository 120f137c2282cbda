{{ unpaired(ref('ba_hourly_tsr_rcu_transfer_mw')) }}
union all
{{ unpaired(ref('ba_hourly_tsr_rcd_transfer_mw')) }}
