-- ContractHourlyScheduledSupplyMW
with operands as (
    {{ align(
        supply=rows_of(ref('ba_hourly_day_ahead_contract_schedule_mw'), where="value > 0")
    ) }}
)

select
    {{ grain() }},
    supply as value
from operands
