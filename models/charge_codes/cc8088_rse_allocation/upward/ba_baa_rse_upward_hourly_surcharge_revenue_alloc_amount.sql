-- BABAARSEUpwardHourlySurchargeRevenueAllocAmount
-- The printed second sign change would turn this payment into a charge (A7).
with operands as (
    {{ align(
        with_demand=rows_of(ref('ba_baa_metered_demand_quantity'), where="baa = 'CISO'"),
        share=looked_up(ref('ba_metered_demand_ratio')),
        area_amount=looked_up(ref('caiso_baa_rse_upward_hourly_surcharge_revenue_alloc_amount'))
    ) }}
)

select
    {{ grain() }},
    share * area_amount as value
from operands
