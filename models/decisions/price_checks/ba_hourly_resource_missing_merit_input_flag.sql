-- BAHourlyResourceMissingMeritInputFlag
with operands as (
    {{ align(
        offered=ref('ba_hourly_resource_energy_bid_mw'),
        is_checked=has_row(ref('ba_hourly_resource_in_merit_min_mw'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_checked = 0
