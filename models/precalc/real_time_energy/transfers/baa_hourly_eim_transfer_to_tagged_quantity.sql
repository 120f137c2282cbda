-- BAAHourlyEIMTransferToTaggedQuantity
with operands as (
    {{ align(
        tagged=ref('baa_5m_eim_transfer_rsrc_to_tagged_quantity'),
        is_shaped=looked_up(ref('eim_transfer_flag'))
    ) }}
)

select
    {{ grain() }},
    tagged as value
from operands
where is_shaped = 1
