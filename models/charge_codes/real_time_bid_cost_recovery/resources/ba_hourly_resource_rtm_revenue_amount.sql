-- BAHourlyResourceRTMRevenueAmount
with operands as (
    {{ align(
        ancillary=ref('ba_hourly_resource_rtm_as_revenue_amount'),
        fmm=ref('ba_hourly_resource_fmm_energy_revenue_amount'),
        rtd=ref('ba_hourly_resource_rtd_energy_revenue_amount'),
        fmm_ghg=ref('ba_15m_resource_fmm_ghg_amount'),
        rtd_ghg=ref('ba_5m_resource_rtd_ghg_amount'),
        ramp_up=ref('ba_5m_resource_fru_uncertainty_amount'),
        ramp_down=ref('ba_5m_resource_frd_uncertainty_amount'),
        moved_up=ref('ba_5m_resource_fru_movement_amount'),
        moved_down=ref('ba_5m_resource_frd_movement_amount')
    ) }}
)

select
    {{ grain() }},
    ancillary + fmm + rtd - (fmm_ghg + rtd_ghg + ramp_up + ramp_down + moved_up + moved_down) as value
from operands
