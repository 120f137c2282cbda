select
    business_associate,
    resource,
    trading_hour
from {{ ref('ba_hourly_resource_ifm_commitment_flag') }}
where value = 1 and resource_type = 'ETIE'
