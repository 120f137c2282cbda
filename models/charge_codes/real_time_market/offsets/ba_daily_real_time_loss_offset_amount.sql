-- BADailyRealTimeLossOffsetAmount
with operands as (
    {{ align(
        per=ref('ba_5m_measured_demand_allocation_ratio'),
        share=ref('ba_5m_measured_demand_allocation_ratio'),
        area_amount=looked_up(ref('baa_5m_real_time_loss_offset_amount'))
    ) }}
)

select
    {{ grain() }},
    sum(-share * area_amount) as value
from operands
group by {{ grain() }}
