select
    min(determinant) as schedule,
    business_associate,
    resource,
    baa
from (
    select distinct
        determinant,
        business_associate,
        resource,
        baa
    from ({{ schedules }})
    where value <> 0 and coalesce(resource_type, '') not in ('ITIE', 'ETIE')  -- Ties have tags, not meters.
) as scheduled
anti join (select distinct resource from ({{ meters }})) as metered
    on scheduled.resource is not distinct from metered.resource
group by all
order by all
