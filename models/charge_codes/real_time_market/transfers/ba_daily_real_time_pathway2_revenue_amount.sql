-- BADailyRealTimePathway2RevenueAmount
with operands as (
    {{ align(
        per=ref('ba_transfer_pathway2_holder_flag'),
        holds=ref('ba_transfer_pathway2_holder_flag'),
        revenue=looked_up(ref('tsr_daily_real_time_pathway2_revenue_amount'))
    ) }}
)

select
    {{ grain() }},
    sum(-holds * revenue) as value
from operands
group by {{ grain() }}
