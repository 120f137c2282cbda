-- ResourceHourlyContractExcessMW
with operands as (
    {{ align(
        scheduled=ref('ba_hourly_day_ahead_contract_schedule_mw'),
        transferred=ref('tsr_hourly_contract_self_schedule_mw'),
        capacity=looked_up(ref('resource_contract_capacity_mw')),
        has_capacity=has_row(ref('resource_contract_capacity_mw'))
    ) }}
)

select
    {{ grain() }},
    abs(scheduled + transferred) - capacity as value
from operands
where has_capacity = 1 and {{ exceeds('abs(scheduled + transferred)', 'capacity') }}
