-- BAAHourlyRSEEligibleSupplyMW
with operands as (
    {{ align(
        eligible=ref('ba_hourly_resource_rse_eligible_max_mw')
    ) }}
)

select
    {{ grain() }},
    eligible as value
from operands
