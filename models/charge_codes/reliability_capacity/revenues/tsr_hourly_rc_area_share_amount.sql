-- TSRHourlyRCAreaShareAmount
with operands as (
    {{ align(
        upward=ref('tsr_hourly_rcu_transfer_revenue_amount'),
        downward=ref('tsr_hourly_rcd_transfer_revenue_amount'),
        is_held=looked_up(ref('ba_transfer_pathway2_holder_flag')),
        is_held_by_hour=looked_up(ref('ba_hourly_transfer_pathway2_holder_flag'), missing='null')
    ) }}
)

select
    {{ grain() }},
    {{ divide('(1 - coalesce(is_held_by_hour, is_held)) * (upward + downward)', 2) }} as value
from operands
