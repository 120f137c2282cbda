-- BA5MResourceFRDUncertaintyNoPayAmount
with operands as (
    {{ align(
        energy=ref('ba_5m_resource_frd_no_pay_quantity'),
        rtd_node=looked_up(ref('ba_5m_resource_rtd_frd_nodal_price'), missing='null'),
        rtd_area=looked_up(ref('baa_5m_rtd_frd_price'))
    ) }}
)

select
    {{ grain() }},
    energy * coalesce(rtd_node, rtd_area) as value
from operands
