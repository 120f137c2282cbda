-- BAHourlyResourceRTMShortfallAmount
with operands as (
    {{ align(
        is_committed=ref('ba_hourly_resource_rtm_commitment_flag'),
        cost=looked_up(ref('ba_hourly_resource_rtm_cost_amount')),
        revenue=looked_up(ref('ba_hourly_resource_rtm_revenue_amount'))
    ) }}
)

select
    {{ grain() }},
    is_committed * (cost - revenue) as value
from operands
