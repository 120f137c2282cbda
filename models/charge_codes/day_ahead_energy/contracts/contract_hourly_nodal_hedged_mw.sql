-- ContractHourlyNodalHedgedMW
with operands as (
    {{ align(
        per=ref('ba_hourly_day_ahead_contract_cleared_mw'),
        scheduled=rows_of(ref('ba_hourly_day_ahead_contract_cleared_mw'), where="contract_type in ('TOR', 'ETC')"),
        balanced=looked_up(ref('contract_hourly_balanced_mw')),
        sources=looked_up(ref('contract_hourly_source_mw')),
        sinks=looked_up(ref('contract_hourly_sink_mw'))
    ) }}
)

select
    {{ grain() }},
    sum(
        scheduled * case
            when scheduled > 0 then {{ divide('balanced', 'sources') }}
            else {{ divide('balanced', 'sinks') }}
        end
    ) as value
from operands
group by {{ grain() }}
