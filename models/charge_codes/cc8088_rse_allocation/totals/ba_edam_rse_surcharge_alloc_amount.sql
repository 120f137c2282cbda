-- BAEDAMRSESurchargeAllocAmount
with operands as (
    {{ align(
        edam_entity=ref('edam_entity_rse_surcharge_revenue_alloc_amount'),
        iso_area=ref('ba_baa_rse_surcharge_revenue_alloc_amount'),
        pass_through=ref('ptb_ba_rse_surcharge_alloc_amount')
    ) }}
)

select
    {{ grain() }},
    edam_entity + iso_area + pass_through as value
from operands
