-- BAA5MIntertieEIMTransferFromTaggedQuantity
with operands as (
    {{ align(
        shaped=ref('baa_5m_eim_transfer_ddev_alloc_from_quantity'),
        tagged=ref('baa_5m_eim_transfer_rsrc_from_tagged_quantity'),
        is_shaped=looked_up(ref('eim_transfer_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_shaped = 1 then {{ divide('shaped', 12) }}
        else {{ divide('tagged', 12) }}
    end as value
from operands
