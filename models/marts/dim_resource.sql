-- One row per coordinator, resource, resource type and area.
{% set with_resources = [
    ref('fct_resource_hour_energy'),
    ref('ba_res_hourly_market_services_energy_sched_quantity'),
    ref('ba_res_hourly_market_services_ancillary_services_quantity'),
    ref('ba_hourly_res_rcu_awarded_quantity'),
    ref('ba_hourly_res_rcd_awarded_quantity'),
    ref('ba_hourly_res_iru_schedule_quantity'),
    ref('ba_hourly_res_ird_schedule_quantity'),
] %}

with resources as (
    select
        business_associate,
        resource,
        '' as resource_type,
        baa,
        true as is_transfer
    from {{ ref('baa_settlement_interval_etsr_total_transfer_quantity') }}
    {% for relation in with_resources %}
        union distinct
        select
            business_associate,
            resource,
            resource_type,
            baa,
            false as is_transfer
        from {{ relation }}
    {% endfor %}
),

once_each as (
    select
        business_associate,
        resource,
        resource_type,
        baa,
        max(case when is_transfer then 1 else 0 end) = 1 as is_transfer
    from resources
    group by business_associate, resource, resource_type, baa
)

select
    run.trade_date,
    once_each.business_associate,
    once_each.resource,
    once_each.resource_type,
    once_each.baa,
    once_each.is_transfer,
    contracts.resource is not null as has_tor_contract,
    run.statement,
    run.run_id,
    run.is_scenario
from once_each
left join {{ ref('ba_resource_tor_area_flag') }} as contracts
    on
        once_each.business_associate = contracts.business_associate
        and once_each.resource = contracts.resource
        and once_each.resource_type = contracts.resource_type
        and once_each.baa = contracts.baa
cross join {{ source('store', 'run') }} as run
