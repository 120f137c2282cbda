-- SettlementIntervalTotalManualDispatchIIE
with operands as (
    {{ align(
        fmm=ref('ba_5m_resource_total_fmm_manual_dispatch_energy_quantity'),
        rtd=ref('ba_5m_resource_total_rtd_manual_dispatch_energy_quantity')
    ) }}
)

select
    {{ grain() }},
    fmm + rtd as value
from operands
