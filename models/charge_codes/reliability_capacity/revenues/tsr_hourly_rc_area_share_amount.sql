-- TSRHourlyRCAreaShareAmount
with operands as (
    {{ align(
        upward=ref('tsr_hourly_rcu_transfer_revenue_amount'),
        downward=ref('tsr_hourly_rcd_transfer_revenue_amount'),
        is_pathway_2=looked_up(ref('ba_transfer_pathway2_holder_flag'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('(1 - is_pathway_2) * (upward + downward)', 2) }} as value
from operands
