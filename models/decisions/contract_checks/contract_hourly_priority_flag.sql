-- ContractHourlyPriorityFlag
with operands as (
    {{ align(
        used=ref('contract_hourly_used_mw'),
        imbalance=looked_up(ref('contract_hourly_imbalance_mw')),
        excess=looked_up(ref('contract_hourly_excess_mw')),
        resource_excess=looked_up(ref('resource_hourly_contract_excess_mw'))
    ) }}
)

select
    {{ grain() }},
    case
        when imbalance + excess + resource_excess > 0 then 0
        else 1
    end as value
from operands
