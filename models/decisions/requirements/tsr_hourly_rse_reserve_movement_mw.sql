-- TSRHourlyRSEReserveMovementMW
with operands as (
    {{ align(
        is_registered=rows_of(ref('tsr_rse_service_flag'), where="service <> 'ENERGY'"),
        provided=ref('tsr_hourly_as_self_provision_mw'),
        remaining=looked_up(ref('tsr_hourly_rse_remaining_mw')),
        is_eligible=looked_up(ref('tsr_rse_eligible_flag'))
    ) }}
)

select
    {{ grain() }},
    is_registered * remaining + is_eligible * provided as value
from operands
