-- TSRHourlyRealTimePathway2RevenueAmount
with operands as (
    {{ align(
        is_pathway_2=ref('ba_hourly_transfer_pathway2_holder_flag'),
        fmm=looked_up(ref('tsr_hourly_fmm_transfer_revenue_amount')),
        rtd=looked_up(ref('tsr_hourly_rtd_transfer_revenue_amount'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('fmm + rtd', 2) }} as value
from operands
where is_pathway_2 = 1
