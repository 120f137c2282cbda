-- TSRHourlyRSERemainingMW
with operands as (
    {{ align(
        capacity=ref('tsr_hourly_limit_mw'),
        ancillary=looked_up(ref('tsr_hourly_as_self_provision_mw')),
        is_eligible=looked_up(ref('tsr_rse_service_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when capacity > 0 then greatest(0, capacity - greatest(0, ancillary))
        else least(0, capacity - least(0, ancillary))
    end as value
from operands
where is_eligible = 1
