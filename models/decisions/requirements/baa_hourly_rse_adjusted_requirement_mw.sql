-- BAAHourlyRSEAdjustedRequirementMW
with operands as (
    {{ align(
        requirement=ref('baa_hourly_rse_net_requirement_mw'),
        moved=ref('baa_hourly_rse_movement_mw')
    ) }}
)

select
    {{ grain() }},
    requirement - moved as value
from operands
