{{ config(severity='warn') }}

{{ absent(
    ref('ba_15m_resource_fmm_ghg_attribution_mw'),
    ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'),
    at_stake=ref('ba_15m_resource_fmm_ghg_amount')
) }}
union all
{{ absent(
    ref('ba_15m_resource_fmm_ghg_attribution_mw'),
    ref('ba_5m_resource_rtd_ghg_attribution_mw'),
    at_stake=ref('ba_5m_resource_rtd_ghg_amount')
) }}
union all
{{ absent(
    ref('ba_5m_resource_rtd_ghg_attribution_mw'),
    ref('ba_15m_resource_fmm_ghg_attribution_mw'),
    at_stake=ref('ba_5m_resource_rtd_ghg_amount')
) }}
union all
{{ absent(
    ref('ba_hourly_resource_cas_tagged_da_energy_mw'),
    ref('ba_hourly_resource_nodal_hasp_reversal_mw'),
    at_stake=ref('ba_hourly_resource_hasp_reversal_amount')
) }}
