with areas as (
    select baa from {{ ref('baa_shadow_rse_area_flag') }}
    union distinct
    select baa from {{ source('store', 'reported') }}
    where
        determinant in ('BAEDAMRSEUpwardDeficiencyMW', 'BAEDAMRSEDownwardDeficiencyMW', 'BAEDAMRSEIRURequirementMW')
),

entities as (
    select
        baa,
        count(distinct business_associate) as entities
    from {{ ref('ba_edam_rse_shadow_upward_deficiency_mw') }}
    group by baa
),

at_odds as (
    select
        baa,
        min(resource || ' cannot meet its own limits ' || coalesce('in hour ' || trading_hour, 'over the day')) as cause
    from {{ ref('shadow_rse_solution') }}
    where item = 'infeasible'
    group by baa
)

select
    {{ as_text('areas.baa') }} as baa,
    case
        when solved.baa is null then 'a result' || coalesce(': ' || at_odds.cause, '')
        else 'exactly one BAAEntitySCFlag'
    end as lacks
from areas
left join {{ ref('baa_shadow_rse_solved_flag') }} as solved on areas.baa = solved.baa
left join at_odds on areas.baa = at_odds.baa
left join entities on areas.baa = entities.baa
where coalesce(entities.entities, 0) <> 1
union all
select
    '' as baa,
    'any BAAZoneHourlyBaseLoadForecastMW' as lacks
from {{ source('store', 'run') }}
where not exists (select 1 from areas)
