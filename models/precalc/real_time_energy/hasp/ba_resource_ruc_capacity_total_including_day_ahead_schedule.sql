-- BAResourceRUCCapacityTotalIncludingDayAheadSchedule
-- Every award row includes the schedule, which must count once (R11).
with operands as (
    {{ align(
        per=ref('resource_rcu_rcd_dev_capacity_total'),
        total=ref('resource_rcu_rcd_dev_capacity_total'),
        day_ahead=looked_up(ref('hourly_da_schedule'))
    ) }}
)

select
    {{ grain() }},
    max(day_ahead) + sum(total - day_ahead) as value
from operands
where resource_type in ('ITIE', 'ETIE')
group by {{ grain() }}
