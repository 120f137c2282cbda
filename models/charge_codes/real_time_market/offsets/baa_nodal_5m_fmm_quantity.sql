-- BAANodal5MFMMQuantity
with operands as (
    {{ align(
        instructed=ref('ba_5m_resource_settled_fmm_iie_quantity'),
        transfers=ref('ba_5m_tsr_settled_fmm_quantity'),
        virtual_awards=ref('ba_5m_nodal_virtual_liquidation_quantity')
    ) }}
)

select
    {{ grain() }},
    instructed + transfers + virtual_awards as value
from operands
