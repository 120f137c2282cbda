-- BADailyRealTimeTransferRevenueAmount
with operands as (
    {{ align(
        per=ref('ba_hourly_measured_demand_allocation_ratio'),
        share=ref('ba_hourly_measured_demand_allocation_ratio'),
        area_amount=looked_up(ref('baa_hourly_real_time_transfer_revenue_amount'))
    ) }}
)

select
    {{ grain() }},
    sum(-share * area_amount) as value
from operands
group by {{ grain() }}
