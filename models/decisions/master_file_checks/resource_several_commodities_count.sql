-- ResourceSeveralCommoditiesCount
select
    {{ grain() }},
    count(*) as value
from {{ ref('resource_rse_commodity_flag') }}
where value = 1
group by {{ grain() }}
having count(*) > 1
