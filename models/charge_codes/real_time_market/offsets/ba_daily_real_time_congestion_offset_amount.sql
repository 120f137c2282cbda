-- BADailyRealTimeCongestionOffsetAmount
with operands as (
    {{ align(
        per=ref('ba_5m_measured_demand_allocation_ratio'),
        share=rows_of(ref('ba_5m_measured_demand_allocation_ratio'), where="baa = 'CISO'"),
        demand=looked_up(ref('ba_5m_congestion_offset_demand_quantity')),
        area_demand=looked_up(ref('baa_5m_congestion_offset_demand_quantity')),
        area_amount=looked_up(ref('baa_5m_real_time_congestion_offset_amount'))
    ) }}
)

select
    {{ grain() }},
    sum(
        -area_amount * case when area_demand > 0 then {{ divide('demand', 'area_demand') }} else share end
    ) as value
from operands
group by {{ grain() }}
