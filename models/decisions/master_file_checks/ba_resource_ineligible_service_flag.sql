-- BAResourceIneligibleServiceFlag
with operands as (
    {{ align(
        offered=ref('ba_hourly_resource_capacity_bid_mw'),
        provided=ref('ba_hourly_resource_as_self_provision_mw'),
        awarded=ref('ba_hourly_resource_capacity_award_mw'),
        is_registered=looked_up(ref('ba_resource_edam_registration_flag')),
        is_eligible=looked_up(ref('resource_service_eligible_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_registered = 1 and is_eligible = 0 and offered + provided + awarded > 0
