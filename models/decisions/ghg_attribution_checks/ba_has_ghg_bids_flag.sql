-- BAHasGHGBidsFlag
with operands as (
    {{ align(
        offered=ref('ba_hourly_resource_ghg_bid_mw')
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
