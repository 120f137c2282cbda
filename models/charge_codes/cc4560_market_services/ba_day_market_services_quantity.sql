-- BADayMarketServicesQuantity
with operands as (
    {{ align(
        energy=ref('ba_hourly_market_services_energy_sched_quantity'),
        virtual_awards=ref('ba_hourly_market_services_cb_sched_quantity'),
        ancillary=ref('ba_hourly_market_services_ancillary_services_quantity'),
        reliability=ref('ba_hourly_market_services_reliability_capacity_quantity'),
        reserves=ref('ba_hourly_market_services_imbalance_reserve_quantity'),
        is_excluded=looked_up(ref('gmc_market_services_exclusion_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_excluded = 1 then 0
        else energy + virtual_awards + ancillary + reliability + reserves
    end as value
from operands
