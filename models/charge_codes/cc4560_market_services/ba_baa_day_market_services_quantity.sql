-- BABAADayMarketServicesQuantity
with operands as (
    {{ align(
        energy=ref('ba_baa_hourly_market_services_energy_sched_quantity'),
        virtual_awards=ref('ba_baa_hourly_market_services_cb_sched_quantity'),
        ancillary=ref('ba_baa_hourly_market_services_ancillary_services_quantity'),
        reliability=ref('ba_baa_hourly_market_services_reliability_capacity_quantity'),
        reserves=ref('ba_baa_hourly_market_services_imbalance_reserve_quantity'),
        day_ahead_load=ref('ba_res_hourly_market_services_ramp_in_load_quantity'),
        discount=looked_up(ref('ba_edam_transitional_load_ramp_factor')),
        is_excluded=looked_up(ref('gmc_market_services_exclusion_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_excluded = 1 then 0
        when {{ ruling('ramp_in_scope') }} = 'rule'
            then energy + virtual_awards + ancillary + reliability + reserves - discount * day_ahead_load
        else (1 - discount) * (energy + virtual_awards + ancillary + reliability + reserves)
    end as value
from operands
