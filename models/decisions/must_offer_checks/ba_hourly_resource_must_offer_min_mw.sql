-- BAHourlyResourceMustOfferMinMW
with operands as (
    {{ align(
        highest=ref('ba_hourly_resource_must_offer_max_mw'),
        energy=looked_up(ref('ba_hourly_resource_day_ahead_energy_mw')),
        downward=looked_up(ref('ba_hourly_resource_downward_capacity_award_mw'))
    ) }}
)

select
    {{ grain() }},
    energy - downward as value
from operands
