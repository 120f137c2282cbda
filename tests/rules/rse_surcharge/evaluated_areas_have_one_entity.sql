with areas as (
    select
        baa,
        1 as entities
    from {{ ref('ba_edam_rse_evaluated_flag') }}
    union all
    select distinct
        baa,
        0 as entities
    from {{ source('store', 'reported') }}
    where determinant in ('BAEDAMRSEHourlyUpPassFlag', 'BAEDAMRSEHourlyDownPassFlag') and {{ in_market_scope() }}
)

select
    baa,
    sum(entities) as entities
from areas
group by baa
having sum(entities) <> 1
