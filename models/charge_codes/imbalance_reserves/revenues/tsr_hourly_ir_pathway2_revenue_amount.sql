-- TSRHourlyIRPathway2RevenueAmount
with operands as (
    {{ align(
        is_pathway_2=ref('ba_hourly_transfer_pathway2_holder_flag'),
        upward=looked_up(ref('tsr_hourly_iru_transfer_revenue_amount')),
        downward=looked_up(ref('tsr_hourly_ird_transfer_revenue_amount'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('upward + downward', 2) }} as value
from operands
where is_pathway_2 = 1
