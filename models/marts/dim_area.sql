-- One row per balancing authority area.
with edam_areas as (
    select baa from {{ ref('ba_edam_entity_flag') }}
    where value = 1
    union distinct
    select baa from {{ ref('baa_edam_rse_entity_count') }}
),

areas as (
    select baa from edam_areas
    union distinct
    select baa from {{ ref('dim_resource') }}
    union distinct
    select baa from {{ ref('billed_amounts') }}
    union distinct
    select baa from {{ ref('fct_daily_charges') }}
    union distinct
    select baa from {{ ref('fct_rse_results') }}
)

select
    run.trade_date,
    areas.baa,
    case
        when areas.baa = 'CISO' then 'ISO'
        when edam_areas.baa is not null then 'EDAM'
        else 'WEIM-only'
    end as area_type,
    run.statement,
    run.run_id,
    run.is_scenario
from areas
left join edam_areas on areas.baa = edam_areas.baa
cross join {{ source('store', 'run') }} as run
where areas.baa <> ''
