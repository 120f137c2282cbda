-- BA5MResourceRTDFRUDeviationMW
with operands as (
    {{ align(
        rtd=ref('ba_5m_resource_rtd_fru_award_mw'),
        fmm=ref('ba_15m_resource_fmm_fru_award_mw')
    ) }}
)

select
    {{ grain() }},
    rtd - fmm as value
from operands
