-- BA5MNodalVirtualLiquidationQuantity
with operands as (
    {{ align(
        award=ref('ba_hourly_nodal_virtual_award_mw')
    ) }}
)

select
    {{ grain() }},
    {{ divide('-award', 12) }} as value
from operands
