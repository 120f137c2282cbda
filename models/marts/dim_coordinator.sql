-- One row per coordinator.
with coordinators as (
    select business_associate from {{ ref('dim_resource') }}
    union distinct
    select business_associate from {{ ref('billed_amounts') }}
    union distinct
    select business_associate from {{ ref('fct_daily_charges') }}
    union distinct
    select business_associate from {{ ref('ba_edam_entity_flag') }}
    union distinct
    select business_associate from {{ ref('ba_edam_rse_up_daily_pass_flag') }}
),

holdings as (
    select
        business_associate,
        count(distinct resource) as resource_count
    from {{ ref('dim_resource') }}
    group by business_associate
),

entities as (
    select distinct business_associate
    from {{ ref('ba_edam_entity_flag') }}
    where value = 1
)

select
    run.trade_date,
    coordinators.business_associate,
    entities.business_associate is not null as is_edam_entity,
    coalesce(exclusions.value, 0) = 1 as is_excluded_from_market_services,
    coalesce(holdings.resource_count, 0) as resource_count,
    run.statement,
    run.run_id,
    run.is_scenario
from coordinators
left join holdings on coordinators.business_associate = holdings.business_associate
left join entities on coordinators.business_associate = entities.business_associate
left join {{ ref('gmc_market_services_exclusion_flag') }} as exclusions
    on coordinators.business_associate = exclusions.business_associate
cross join {{ source('store', 'run') }} as run
