-- BAHourlyResourceRTMCostAmount
with operands as (
    {{ align(
        start_up=ref('ba_hourly_resource_rtm_start_up_cost_amount'),
        minimum_load=ref('ba_hourly_resource_rtm_minimum_load_cost_amount'),
        transition=ref('ba_hourly_resource_rtm_transition_cost_amount'),
        energy=ref('ba_hourly_resource_rtm_energy_bid_cost_amount'),
        ghg=ref('ba_hourly_resource_rtm_ghg_bid_cost_amount'),
        ancillary=ref('ba_hourly_resource_rtm_as_bid_cost_amount')
    ) }}
)

select
    {{ grain() }},
    start_up + minimum_load + transition + energy + ghg + ancillary as value
from operands
