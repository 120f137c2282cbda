-- EDAMEntityRSEDownwardSurchargeRevenueAllocAmount
with operands as (
    {{ align(
        daily=ref('edam_baa_rse_downward_daily_surcharge_revenue_alloc_amount'),
        hourly=ref('edam_baa_rse_downward_hourly_surcharge_revenue_alloc_amount')
    ) }}
)

select
    {{ grain() }},
    daily + hourly as value
from operands
