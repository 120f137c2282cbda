select
    business_associate,
    resource,
    count(*) as intervals_without_meter,
    min(trading_hour) as first_hour
from {{ ref('ba_5m_resource_unmetered_quantity') }}
where {{ run_value('statement') }} <> 'estimate'
group by business_associate, resource
