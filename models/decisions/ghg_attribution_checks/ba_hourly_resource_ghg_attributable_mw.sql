-- BAHourlyResourceGHGAttributableMW
with operands as (
    {{ align(
        attributed=ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'),
        offered=ref('ba_hourly_resource_ghg_bid_mw'),
        energy=looked_up(ref('ba_hourly_resource_day_ahead_energy_mw')),
        highest=looked_up(ref('ba_hourly_resource_offered_max_mw')),
        has_range=has_row(ref('ba_hourly_resource_offered_max_mw')),
        reference_point=looked_up(ref('ba_hourly_resource_ghg_reference_point_mw'))
    ) }}
)

select
    {{ grain() }},
    case
        when has_range = 1 then greatest(0, least(energy, highest - reference_point))
        else greatest(0, energy)
    end as value
from operands
