select
    business_associate,
    resource,
    count(*) as nodes
from {{ ref('ba_resource_pricing_node_flag') }}
where value = 1
group by business_associate, resource, resource_type, baa
having count(*) > 1
