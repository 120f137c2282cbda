-- BAA5MEIMTransferDDEVAllocFromQuantity
with operands as (
    {{ align(
        hourly_tagged=ref('baa_hourly_eim_transfer_from_tagged_quantity'),
        shape=looked_up(ref('baa_5m_rtd_etsr_allocation_ratio'))
    ) }}
)

select
    {{ grain() }},
    hourly_tagged * shape as value
from operands
