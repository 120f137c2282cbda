-- BAHourlyResourceRCDAmount
with operands as (
    {{ align(
        award=ref('ba_hourly_res_rcd_awarded_quantity'),
        price=looked_up(ref('ba_hourly_resource_rcd_price'))
    ) }}
)

select
    {{ grain() }},
    -award * price as value
from operands
