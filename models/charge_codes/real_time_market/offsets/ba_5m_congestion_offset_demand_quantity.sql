-- BA5MCongestionOffsetDemandQuantity
with operands as (
    {{ align(
        demand=rows_of(ref('ba_5m_measured_demand_quantity'), where="baa = 'CISO'"),
        sinks=looked_up(
            ref('ba_hourly_day_ahead_contract_schedule_mw'), where="contract_type in ('TOR', 'ETC') and value < 0"
        )
    ) }}
)

select
    {{ grain() }},
    {{ without_trace('greatest(0, demand + ' ~ divide('sinks', 12) ~ ')') }} as value
from operands
