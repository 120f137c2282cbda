-- SettlementIntervalTotalRegDownCapacity
with operands as (
    {{ align(
        self_provided=ref('hourly_total_reg_down_qsp'),
        awarded=ref('hourly_total_awarded_reg_down_bid_capacity'),
        edam_self_provided=ref('edam_baa_hourly_day_ahead_reg_down_qsp'),
        balancing=ref('hourly_total_abc_reg_down_qty')
    ) }}
)

select
    {{ grain() }},
    {{ divide('self_provided + awarded + edam_self_provided + balancing', 12) }} as value
from operands
