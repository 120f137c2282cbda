-- BAHourlyResourceOutOfMeritMW
{% set upward, downward = "service in ('IRU', 'REG_UP', 'SPIN', 'NON_SPIN')", "service in ('IRD', 'REG_DOWN')" %}

with operands as (
    {{ align(
        fewest=ref('ba_hourly_resource_in_merit_min_mw'),
        most=looked_up(ref('ba_hourly_resource_in_merit_max_mw')),
        energy=looked_up(ref('ba_hourly_resource_day_ahead_energy_mw')),
        scheduled=looked_up(ref('ba_hourly_resource_applied_self_schedule_mw')),
        minimum_load=looked_up(ref('resource_minimum_load_mw'), missing='null'),
        to_sell=looked_up(ref('ba_hourly_resource_energy_bid_mw'), where='value > 0'),
        to_buy=looked_up(ref('ba_hourly_resource_energy_bid_mw'), where='value < 0'),
        ceiling_mw=looked_up(ref('ba_hourly_resource_ceiling_mw'), missing='null'),
        held_up=looked_up(ref('ba_hourly_resource_capacity_award_mw'), where=upward),
        held_down=looked_up(ref('ba_hourly_resource_capacity_award_mw'), where=downward),
        provided_up=looked_up(ref('ba_hourly_resource_as_self_provision_mw'), where=upward),
        provided_down=looked_up(ref('ba_hourly_resource_as_self_provision_mw'), where=downward),
        attributed=looked_up(ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'))
    ) }}
),

based as (
    select
        *,
        greatest(scheduled, coalesce(minimum_load, scheduled)) as base
    from operands
    -- Leaving a unit off is a matter of its commitment costs.
    where minimum_load is null or energy <> 0 or scheduled <> 0
),

ranges as (
    select
        *,
        least(base + fewest, coalesce(ceiling_mw, base + to_sell) - held_up - provided_up) as lowest,
        greatest(base + most, base + to_buy + held_down + provided_down, attributed) as highest
    from based
)

select
    {{ grain() }},
    energy - greatest(lowest, least(highest, energy)) as value
from ranges
-- Each of twelve intervals may have been rounded to a hundredth.
where energy < lowest - 0.06 or energy > highest + 0.06
