-- BA5MResourceRTDGHGAmount
with operands as (
    {{ align(
        rtd=ref('ba_5m_resource_rtd_ghg_attribution_mw'),
        fmm=ref('ba_15m_resource_fmm_ghg_attribution_mw'),
        price=looked_up(ref('ghg_area_5m_rtd_applied_price'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('-(rtd - fmm) * price', 12) }} as value
from operands
