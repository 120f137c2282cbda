-- BAResBaseLoadScheduleConversion
with operands as (
    {{ align(
        hourly_load=ref('ba_res_base_load_schedule')
    ) }}
)

select
    {{ grain() }},
    {{ divide('hourly_load', 12) }} as value
from operands
