-- BA5MResourceFRDUncertaintyAmount
with operands as (
    {{ align(
        fmm=ref('ba_15m_resource_fmm_frd_deviation_mw'),
        rtd=ref('ba_5m_resource_rtd_frd_deviation_mw'),
        fmm_node=looked_up(ref('ba_15m_resource_fmm_frd_nodal_price'), missing='null'),
        fmm_area=looked_up(ref('baa_15m_fmm_frd_price')),
        rtd_node=looked_up(ref('ba_5m_resource_rtd_frd_nodal_price'), missing='null'),
        rtd_area=looked_up(ref('baa_5m_rtd_frd_price'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('-(fmm * coalesce(fmm_node, fmm_area) + rtd * coalesce(rtd_node, rtd_area))', 12) }} as value
from operands
