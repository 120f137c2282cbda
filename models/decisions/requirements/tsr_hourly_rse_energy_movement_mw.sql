-- TSRHourlyRSEEnergyMovementMW
with operands as (
    {{ align(
        remaining=ref('tsr_hourly_rse_remaining_mw'),
        scheduled=ref('tsr_hourly_self_schedule_mw'),
        regulation=rows_of(ref('tsr_hourly_as_self_provision_mw'), where="service = 'REG_DOWN'"),
        is_eligible=looked_up(ref('tsr_rse_service_flag')),
        is_energy=looked_up(ref('tsr_rse_service_flag'), where="service = 'ENERGY'")
    ) }}
)

select
    {{ grain() }},
    case
        when abs(scheduled) > is_energy * abs(remaining) then scheduled + is_eligible * regulation
        else is_energy * remaining + is_eligible * regulation
    end as value
from operands
