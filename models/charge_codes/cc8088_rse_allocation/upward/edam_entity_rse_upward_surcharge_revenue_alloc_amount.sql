-- EDAMEntityRSEUpwardSurchargeRevenueAllocAmount
with operands as (
    {{ align(
        daily=ref('edam_baa_rse_upward_daily_surcharge_revenue_alloc_amount'),
        hourly=ref('edam_baa_rse_upward_hourly_surcharge_revenue_alloc_amount')
    ) }}
)

select
    {{ grain() }},
    daily + hourly as value
from operands
