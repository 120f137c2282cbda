-- BAEDAMRSEUpwardHourlySurchargeRevenueAllocAmount
with operands as (
    {{ align(
        flagged=ref('ba_edam_rse_hourly_up_pass_flag'),
        pool=looked_up(ref('edam_rse_upward_hourly_pool_amount')),
        share=looked_up(ref('baa_edam_hourly_net_export_transfer_ratio')),
        entities=looked_up(ref('baa_edam_rse_entity_count'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('-pool * share', 'entities') }} as value
from operands
