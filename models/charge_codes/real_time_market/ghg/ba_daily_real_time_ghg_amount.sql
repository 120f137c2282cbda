-- BADailyRealTimeGHGAmount
with operands as (
    {{ align(
        fmm=ref('ba_15m_resource_fmm_ghg_amount'),
        rtd=ref('ba_5m_resource_rtd_ghg_amount')
    ) }}
)

select
    {{ grain() }},
    fmm + rtd as value
from operands
