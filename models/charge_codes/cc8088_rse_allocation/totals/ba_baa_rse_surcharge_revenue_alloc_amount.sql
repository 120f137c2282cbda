-- BABAARSESurchargeRevenueAllocAmount
with operands as (
    {{ align(
        upward=ref('ba_baa_rse_upward_surcharge_revenue_alloc_amount'),
        downward=ref('ba_baa_rse_downward_surcharge_revenue_alloc_amount')
    ) }}
)

select
    {{ grain() }},
    upward + downward as value
from operands
