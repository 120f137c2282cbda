-- BAHourlyResourceDayAheadEnergyMW
with operands as (
    {{ align(
        energy=ref('settlement_interval_resouce_day_ahead_energy')
    ) }}
)

select
    {{ grain() }},
    round(energy, 2) as value
from operands
