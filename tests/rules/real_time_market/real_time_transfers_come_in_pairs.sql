{{ unpaired(ref('ba_5m_tsr_fmm_energy_quantity')) }}
union all
{{ unpaired(ref('ba_5m_tsr_rtd_energy_quantity')) }}
