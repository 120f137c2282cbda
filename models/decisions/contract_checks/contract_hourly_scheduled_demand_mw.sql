-- ContractHourlyScheduledDemandMW
with operands as (
    {{ align(
        demand=rows_of(ref('ba_hourly_day_ahead_contract_schedule_mw'), where="value < 0")
    ) }}
)

select
    {{ grain() }},
    -demand as value
from operands
