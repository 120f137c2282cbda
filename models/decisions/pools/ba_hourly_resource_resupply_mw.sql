-- BAHourlyResourceResupplyMW
with operands as (
    {{ align(
        highest=rows_of(ref('ba_hourly_resource_real_time_bid_max_mw'), where="resource_type in ('GEN', 'ITIE')"),
        energy=looked_up(ref('ba_hourly_resource_day_ahead_energy_mw')),
        held=looked_up(ref('ba_hourly_resource_upward_capacity_award_mw'))
    ) }}
)

select
    {{ grain() }},
    greatest(0, highest - energy - held) as value
from operands
