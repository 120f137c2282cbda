-- EDAMEntityRSESurchargeRevenueAllocAmount
with operands as (
    {{ align(
        upward=ref('edam_entity_rse_upward_surcharge_revenue_alloc_amount'),
        downward=ref('edam_entity_rse_downward_surcharge_revenue_alloc_amount')
    ) }}
)

select
    {{ grain() }},
    upward + downward as value
from operands
