-- BAResourceGHGInsideFlag
with resources as (
    select distinct
        business_associate,
        resource,
        resource_type,
        baa
    from {{ ref('ba_hourly_resource_ghg_bid_mw') }}
    union distinct
    select distinct
        business_associate,
        resource,
        resource_type,
        baa
    from {{ ref('ba_hourly_resource_day_ahead_ghg_attribution_mw') }}
    union distinct
    select distinct
        business_associate,
        resource,
        resource_type,
        baa
    from {{ ref('ba_hourly_resource_ghg_contract_mw') }}
    union distinct
    select distinct
        business_associate,
        resource,
        resource_type,
        baa
    from {{ ref('ba_hourly_resource_submitted_ghg_bid_price') }}
),

registered as (
    select
        resource,
        ghg_area
    from {{ ref('resource_ghg_area_flag') }}
    where value = 1
    union distinct
    select
        resource,
        ghg_area
    from {{ ref('resource_ghg_pseudo_tie_flag') }}
    where value = 1
),

placed as (
    select
        resources.*,
        registered.ghg_area
    from resources
    inner join registered on resources.resource = registered.resource
    union distinct
    select
        resources.*,
        areas.ghg_area
    from resources
    inner join {{ ref('baa_ghg_area_flag') }} as areas on resources.baa = areas.baa
    where areas.value = 1
)

select
    {{ grain() }},
    1 as value
from placed
