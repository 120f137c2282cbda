-- ResourceSeveralRegistrationsCount
select
    {{ grain() }},
    count(*) as value
from {{ ref('ba_resource_edam_registration_flag') }}
where value = 1
group by {{ grain() }}
having count(*) > 1
