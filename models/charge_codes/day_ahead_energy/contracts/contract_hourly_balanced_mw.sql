-- ContractHourlyBalancedMW
with operands as (
    {{ align(
        sources=ref('contract_hourly_source_mw'),
        sinks=ref('contract_hourly_sink_mw'),
        entitlement=looked_up(ref('contract_hourly_entitlement_mw')),
        is_limited=has_row(ref('contract_hourly_entitlement_mw'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_limited = 1 then least(sources, sinks, entitlement)
        else least(sources, sinks)
    end as value
from operands
