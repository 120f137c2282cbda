-- BABAARSEDownwardSurchargeRevenueAllocAmount
with operands as (
    {{ align(
        daily=ref('ba_baa_rse_downward_daily_surcharge_revenue_alloc_amount'),
        hourly=ref('ba_baa_rse_downward_hourly_surcharge_revenue_alloc_amount')
    ) }}
)

select
    {{ grain() }},
    daily + hourly as value
from operands
