-- ResourceSeveralGHGAreasCount
select
    {{ grain() }},
    count(*) as value
from {{ ref('resource_ghg_area_flag') }}
where value = 1
group by {{ grain() }}
having count(*) > 1
