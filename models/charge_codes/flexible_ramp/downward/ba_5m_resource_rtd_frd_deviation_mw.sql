-- BA5MResourceRTDFRDDeviationMW
with operands as (
    {{ align(
        rtd=ref('ba_5m_resource_rtd_frd_award_mw'),
        fmm=ref('ba_15m_resource_fmm_frd_award_mw')
    ) }}
)

select
    {{ grain() }},
    rtd - fmm as value
from operands
