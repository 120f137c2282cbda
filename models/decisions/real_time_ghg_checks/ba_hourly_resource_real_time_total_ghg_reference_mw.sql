-- BAHourlyResourceRealTimeTotalGHGReferenceMW
with operands as (
    {{ align(
        offered=ref('ba_hourly_resource_real_time_ghg_bid_mw'),
        energy=looked_up(ref('ba_hourly_resource_day_ahead_energy_mw')),
        attributed=looked_up(ref('ba_hourly_resource_day_ahead_ghg_attribution_mw')),
        base=looked_up(ref('settlement_interval_resource_base_schedule'))
    ) }}
)

select
    {{ grain() }},
    greatest(0, energy - attributed) + greatest(0, round(base, 2)) as value
from operands
