-- ContractHourlyTransferUseMW
with operands as (
    {{ align(
        per=ref('tsr_hourly_contract_self_schedule_mw'),
        scheduled=ref('tsr_hourly_contract_self_schedule_mw')
    ) }}
)

select
    {{ grain() }},
    max(abs(scheduled)) as value
from operands
group by {{ grain() }}
