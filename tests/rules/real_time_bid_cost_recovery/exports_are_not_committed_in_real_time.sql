with commitments as (
    {{ align(
        per=ref('ba_hourly_resource_rtm_commitment_flag'),
        ruc=ref('ba_hourly_resource_ruc_commitment_flag'),
        rtm=ref('ba_hourly_resource_rtm_commitment_flag')
    ) }}
)

select
    business_associate,
    resource,
    trading_hour
from commitments
where (ruc = 1 or rtm = 1) and resource_type = 'ETIE'
