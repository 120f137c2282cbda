-- GHGAreaHourlyDayAheadCollectedAmount
with operands as (
    {{ align(
        per=['pnode'],
        price=ref('ghg_area_hourly_nodal_day_ahead_applied_mgc_price'),
        energy=looked_up(ref('nodal_day_ahead_quantity'))
    ) }}
)

select
    {{ grain() }},
    sum(-energy * price) as value
from operands
group by {{ grain() }}
