-- BAHourlyResourceIFMCostAmount
with operands as (
    {{ align(
        start_up=ref('ba_hourly_resource_ifm_start_up_cost_amount'),
        minimum_load=ref('ba_hourly_resource_ifm_minimum_load_cost_amount'),
        transition=ref('ba_hourly_resource_ifm_transition_cost_amount'),
        energy=ref('ba_hourly_resource_ifm_energy_bid_cost_amount'),
        ancillary=ref('ba_hourly_resource_ifm_as_bid_cost_amount'),
        ghg=ref('ba_hourly_resource_ifm_ghg_bid_cost_amount'),
        reserve_up=ref('ba_hourly_resource_ifm_iru_bid_cost_amount'),
        reserve_down=ref('ba_hourly_resource_ifm_ird_bid_cost_amount')
    ) }}
)

select
    {{ grain() }},
    start_up
    + minimum_load
    + transition
    + energy
    + ancillary
    + ghg
    + reserve_up
    + reserve_down as value
from operands
