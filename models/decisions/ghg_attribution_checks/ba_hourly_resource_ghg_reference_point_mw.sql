-- BAHourlyResourceGHGReferencePointMW
with operands as (
    {{ align(
        scheduled=ref('ba_hourly_resource_ghg_pass_schedule_mw')
    ) }}
)

select
    {{ grain() }},
    greatest(0, scheduled) as value
from operands
