-- BAASeveralEntityCoordinatorsCount
select
    {{ grain() }},
    count(*) as value
from {{ ref('baa_entity_sc_flag') }}
where value = 1
group by {{ grain() }}
having count(*) > 1
