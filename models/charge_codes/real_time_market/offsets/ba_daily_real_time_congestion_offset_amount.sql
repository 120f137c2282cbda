-- BADailyRealTimeCongestionOffsetAmount
with operands as (
    {{ align(
        per=ref('ba_5m_measured_demand_allocation_ratio'),
        share=rows_of(ref('ba_5m_measured_demand_allocation_ratio'), where="baa = 'CISO'"),
        area_amount=looked_up(ref('baa_5m_real_time_congestion_offset_amount'))
    ) }}
)

select
    {{ grain() }},
    sum(-share * area_amount) as value
from operands
group by {{ grain() }}
