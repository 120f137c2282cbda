-- Group15MFRDMovementCostAmount
with operands as (
    {{ align(
        per=['baa'],
        is_member=ref('baa_15m_frd_group_flag'),
        payments=looked_up(ref('ba_5m_resource_frd_movement_amount')),
        no_pay=looked_up(ref('ba_5m_resource_frd_movement_no_pay_amount'))
    ) }}
)

select
    {{ grain() }},
    sum(is_member * -(payments + no_pay)) as value
from operands
group by {{ grain() }}
