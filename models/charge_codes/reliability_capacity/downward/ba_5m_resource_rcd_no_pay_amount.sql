-- BA5MResourceRCDNoPayAmount
with operands as (
    {{ align(
        unavailable=ref('ba_5m_resource_rcd_unavailable_mw'),
        award=looked_up(ref('ba_hourly_res_rcd_awarded_quantity')),
        price=looked_up(ref('ba_hourly_resource_rcd_price'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('least(unavailable, award) * price', 12) }} as value
from operands
