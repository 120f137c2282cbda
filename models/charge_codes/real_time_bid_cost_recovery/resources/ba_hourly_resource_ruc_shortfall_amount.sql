-- BAHourlyResourceRUCShortfallAmount
with operands as (
    {{ align(
        is_committed=ref('ba_hourly_resource_ruc_commitment_flag'),
        capacity_up=ref('ba_hourly_resource_rcu_bid_cost_amount'),
        capacity_down=ref('ba_hourly_resource_rcd_bid_cost_amount'),
        commitment=looked_up(ref('ba_hourly_resource_ruc_commitment_cost_amount')),
        paid_up=looked_up(ref('ba_hourly_resource_rcu_amount')),
        paid_down=looked_up(ref('ba_hourly_resource_rcd_amount')),
        no_pay_up=looked_up(ref('ba_5m_resource_rcu_no_pay_amount')),
        no_pay_down=looked_up(ref('ba_5m_resource_rcd_no_pay_amount'))
    ) }}
)

select
    {{ grain() }},
    is_committed * commitment + capacity_up + capacity_down + paid_up + paid_down + no_pay_up + no_pay_down as value
from operands
