-- BAHourlyResourceDayAheadQuantity
with operands as (
    {{ align(
        per=['trading_interval'],
        energy=ref('settlement_interval_day_ahead_energy'),
        is_exempt=looked_up(ref('resource_wholesale_exemption_flag'))
    ) }}
)

select
    {{ grain() }},
    sum((1 - is_exempt) * energy) as value
from operands
group by {{ grain() }}
