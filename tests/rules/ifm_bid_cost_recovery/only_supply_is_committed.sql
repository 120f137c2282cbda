with operands as (
    {{ align(
        per=ref('ba_hourly_resource_ifm_commitment_flag'),
        is_committed=ref('ba_hourly_resource_ifm_commitment_flag'),
        is_pumping=has_row(ref('da_pumping_energy'), where='value <> 0')
    ) }}
)

select
    business_associate,
    resource,
    trading_hour
from operands
where is_committed = 1 and (resource_type in ('LOAD', 'ETIE') or is_pumping = 1)
