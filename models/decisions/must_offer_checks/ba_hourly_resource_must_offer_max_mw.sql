-- BAHourlyResourceMustOfferMaxMW
with operands as (
    {{ align(
        energy=rows_of(ref('ba_hourly_resource_day_ahead_energy_mw'), where="resource_type in ('GEN', 'ITIE')"),
        upward=rows_of(ref('ba_hourly_resource_upward_capacity_award_mw'), where="resource_type in ('GEN', 'ITIE')"),
        downward=rows_of(
            ref('ba_hourly_resource_downward_capacity_award_mw'),
            where="resource_type in ('GEN', 'ITIE')"
        )
    ) }}
)

select
    {{ grain() }},
    energy + upward as value
from operands
where energy <> 0 or upward > 0 or downward > 0
