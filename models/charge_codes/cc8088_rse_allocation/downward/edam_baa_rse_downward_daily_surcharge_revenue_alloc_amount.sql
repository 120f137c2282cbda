-- EDAMBAARSEDownwardDailySurchargeRevenueAllocAmount
select
    {{ grain() }},
    value
from {{ ref('edam_entity_rse_downward_daily_surcharge_revenue_alloc_amount') }}
where baa <> 'CISO'
