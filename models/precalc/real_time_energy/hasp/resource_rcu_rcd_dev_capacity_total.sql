-- ResourceRCURCDDevCapacityTotal
-- A schedule without an award keeps its total, on a row with blank area and component (R11).
with awards as (
    {{ align(
        capacity_up=ref('ba_hourly_res_rcu_awarded_quantity'),
        capacity_down=ref('ba_hourly_res_rcd_awarded_quantity'),
        day_ahead=looked_up(ref('hourly_da_schedule'))
    ) }}
),

schedules as (
    {{ align(
        per=ref('hourly_da_schedule'),
        day_ahead=ref('hourly_da_schedule'),
        has_up=has_row(ref('ba_hourly_res_rcu_awarded_quantity')),
        has_down=has_row(ref('ba_hourly_res_rcd_awarded_quantity'))
    ) }}
),

without_award as (
    select
        *,
        '' as baa,
        '' as component_type,
        '' as component_subtype
    from schedules
    where has_up = 0 and has_down = 0
)

select
    {{ grain() }},
    day_ahead + (capacity_up - capacity_down) as value
from awards
union all
select
    {{ grain() }},
    day_ahead as value
from without_award
