-- One row per transfer and hour.
with operands as (
    {{ align(
        per=ref('tsr_hourly_limit_mw'),
        released=rows_of(ref('tsr_hourly_limit_mw'), where='value > 0'),
        scheduled=rows_of(ref('tsr_hourly_self_schedule_mw'), where='value > 0'),
        provided_in=looked_up(ref('tsr_hourly_as_self_provision_mw'), where='value > 0'),
        provided_out=looked_up(ref('tsr_hourly_as_self_provision_mw'), where='value < 0')
    ) }}
),

contracts as (
    {{ align(
        per=ref('tsr_hourly_contract_self_schedule_mw'),
        scheduled=rows_of(ref('tsr_hourly_contract_self_schedule_mw'), where='value <> 0'),
        has_priority=looked_up(ref('contract_hourly_priority_flag'))
    ) }}
),

-- Several contracts on one transfer take the highest of their priorities.
penalties as (
    select
        trading_hour,
        case when scheduled > 0 then resource else paired_resource end as receiver,
        max({{ penalty_price('contract_type') }}) as penalty_price
    from contracts
    where has_priority = 1
    group by trading_hour, case when scheduled > 0 then resource else paired_resource end
)

select
    operands.resource,
    operands.baa,
    operands.paired_resource,
    operands.counter_baa,
    operands.trading_hour,
    greatest(operands.released - operands.provided_in + operands.provided_out, operands.scheduled) as limit_mw,
    operands.scheduled as self_scheduled_mw,
    coalesce(penalties.penalty_price, {{ penalty_price("''") }}) as penalty_price
from operands
left join penalties on operands.resource = penalties.receiver and operands.trading_hour = penalties.trading_hour
