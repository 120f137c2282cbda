-- TSRDailyRealTimePathway2RevenueAmount
with operands as (
    {{ align(
        per=['trading_hour'],
        is_pathway_2=ref('ba_transfer_pathway2_holder_flag'),
        is_by_hour=has_row(ref('ba_hourly_transfer_pathway2_holder_flag')),
        fmm=looked_up(ref('tsr_hourly_fmm_transfer_revenue_amount')),
        rtd=looked_up(ref('tsr_hourly_rtd_transfer_revenue_amount'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('sum((1 - is_by_hour) * (fmm + rtd))', 2) }} as value
from operands
where is_pathway_2 = 1
group by {{ grain() }}
