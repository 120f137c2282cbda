-- BADailyRealTimeTransferValueAmount
with operands as (
    {{ align(
        fmm=ref('ba_5m_tsr_fmm_energy_value_amount'),
        rtd=ref('ba_5m_tsr_rtd_energy_value_amount')
    ) }}
)

select
    {{ grain() }},
    fmm + rtd as value
from operands
