{{ unpaired(ref('ba_hourly_tsr_iru_transfer_mw')) }}
union all
{{ unpaired(ref('ba_hourly_tsr_ird_transfer_mw')) }}
