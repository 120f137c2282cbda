-- TSRHourlyRealTimeAreaShareAmount
with operands as (
    {{ align(
        fmm=ref('tsr_hourly_fmm_transfer_revenue_amount'),
        rtd=ref('tsr_hourly_rtd_transfer_revenue_amount'),
        is_pathway_2=looked_up(ref('ba_transfer_pathway2_holder_flag'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('(1 - is_pathway_2) * (fmm + rtd)', 2) }} as value
from operands
