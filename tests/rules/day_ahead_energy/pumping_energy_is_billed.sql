select
    business_associate,
    resource,
    resource_type,
    sum(value) as unbilled
from {{ ref('da_pumping_energy') }}
where resource_type <> 'GEN' and value <> 0
group by business_associate, resource, resource_type
