-- BAAHourlyResupplyMW
with operands as (
    {{ align(
        resupply=ref('ba_hourly_resource_resupply_mw')
    ) }}
)

select
    {{ grain() }},
    resupply as value
from operands
