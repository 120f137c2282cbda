-- 15MDAMLAPLoadScheduleQuantity
with operands as (
    {{ align(
        day_ahead=ref('da_load_schedule'),
        base=ref('ba_res_base_load_schedule')
    ) }}
)

select
    {{ grain() }},
    {{ divide('day_ahead + base', 4) }} as value
from operands
