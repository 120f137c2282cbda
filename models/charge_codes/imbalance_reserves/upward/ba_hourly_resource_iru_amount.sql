-- BAHourlyResourceIRUAmount
with operands as (
    {{ align(
        award=ref('ba_hourly_res_iru_schedule_quantity'),
        price=looked_up(ref('ba_hourly_resource_iru_price'))
    ) }}
)

select
    {{ grain() }},
    -award * price as value
from operands
