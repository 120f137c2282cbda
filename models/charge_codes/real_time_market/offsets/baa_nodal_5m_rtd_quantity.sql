-- BAANodal5MRTDQuantity
with operands as (
    {{ align(
        instructed=ref('ba_5m_resource_settled_rtd_iie_quantity'),
        uninstructed=ref('ba_5m_resource_settled_uie_quantity'),
        transfers=ref('ba_5m_tsr_settled_rtd_quantity')
    ) }}
)

select
    {{ grain() }},
    instructed + uninstructed + transfers as value
from operands
