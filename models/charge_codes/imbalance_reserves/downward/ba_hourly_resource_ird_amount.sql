-- BAHourlyResourceIRDAmount
with operands as (
    {{ align(
        award=ref('ba_hourly_res_ird_schedule_quantity'),
        price=looked_up(ref('ba_hourly_resource_ird_price'))
    ) }}
)

select
    {{ grain() }},
    -award * price as value
from operands
