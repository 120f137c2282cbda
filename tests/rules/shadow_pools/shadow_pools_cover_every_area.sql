select distinct {{ as_text('reported.baa') }} as baa
from {{ source('store', 'reported') }} as reported
where
    reported.determinant in ('BAAHourlyEDAMUpwardPoolFlag', 'BAAHourlyEDAMDownwardPoolFlag') and reported.value = 1
    and not exists (
        select 1 from {{ ref('baa_pool_candidate_flag') }} as candidates
        where candidates.baa = reported.baa
    )
union all
select 'any area' as baa
from {{ source('store', 'run') }}
where not exists (select 1 from {{ ref('baa_pool_candidate_flag') }})
