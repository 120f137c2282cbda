-- BAA5MImbalanceOffsetAmount
with operands as (
    {{ align(
        fmm=ref('baa_5m_fmm_energy_component_amount'),
        rtd=ref('baa_5m_rtd_energy_component_amount'),
        fmm_transfers=ref('baa_5m_fmm_transfer_value_amount'),
        rtd_transfers=ref('baa_5m_rtd_transfer_value_amount'),
        unaccounted=ref('baa_5m_ufe_amount'),
        hasp_reversals=ref('ba_hourly_resource_hasp_reversal_amount'),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    fmm + rtd + fmm_transfers + rtd_transfers + unaccounted + {{ divide('hasp_reversals', 12) }} as value
from operands
