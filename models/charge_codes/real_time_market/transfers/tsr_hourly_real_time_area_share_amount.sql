-- TSRHourlyRealTimeAreaShareAmount
with operands as (
    {{ align(
        fmm=ref('tsr_hourly_fmm_transfer_revenue_amount'),
        rtd=ref('tsr_hourly_rtd_transfer_revenue_amount'),
        is_held=looked_up(ref('ba_transfer_pathway2_holder_flag')),
        is_held_by_hour=looked_up(ref('ba_hourly_transfer_pathway2_holder_flag'), missing='null')
    ) }}
)

select
    {{ grain() }},
    {{ divide('(1 - coalesce(is_held_by_hour, is_held)) * (fmm + rtd)', 2) }} as value
from operands
