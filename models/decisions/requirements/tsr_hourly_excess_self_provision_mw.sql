-- TSRHourlyExcessSelfProvisionMW
with operands as (
    {{ align(
        provided=ref('tsr_hourly_as_self_provision_mw'),
        capacity=looked_up(ref('tsr_hourly_limit_mw'))
    ) }}
)

select
    {{ grain() }},
    abs(provided) - abs(capacity) as value
from operands
where {{ exceeds('abs(provided)', 'abs(capacity)') }}
