-- BAResourceTORAreaFlag
-- The contract quantity has no area, so it borrows one (M3).
with holders as (
    select distinct
        business_associate,
        resource,
        resource_type
    from {{ ref('ba_settlement_interval_resource_final_balanced_contract_crn_quantity') }}
    where contract_type = 'TOR'
),

quantities as (
    {{ align(
        day_ahead=ref('ba_res_settlement_interval_market_services_da_sched_quantity'),
        fmm=ref('ba_res_settlement_interval_market_services_fmm_quantity'),
        real_time=ref('ba_res_settlement_interval_market_services_rt_sched_quantity')
    ) }}
),

scheduled as (
    select
        business_associate,
        resource,
        resource_type,
        min(baa) as baa
    from quantities
    group by business_associate, resource, resource_type
),

only_area as (
    select
        business_associate,
        min(baa) as baa
    from {{ ref('ba_edam_entity_flag') }}
    where value = 1
    group by business_associate
    having count(*) = 1
)

select
    holders.business_associate,
    holders.resource,
    holders.resource_type,
    1 as value,
    coalesce(scheduled.baa, only_area.baa, 'CISO') as baa
from holders
left join scheduled
    on
        holders.business_associate = scheduled.business_associate
        and holders.resource = scheduled.resource
        and holders.resource_type = scheduled.resource_type
left join only_area on holders.business_associate = only_area.business_associate
