-- ContractHourlyExcessMW
with operands as (
    {{ align(
        remaining=ref('contract_hourly_remaining_mw')
    ) }}
)

select
    {{ grain() }},
    -remaining as value
from operands
where {{ exceeds('-remaining', '0') }}
