-- BAEDAMRSEDailyUpwardRevenueAllocAmount
with operands as (
    {{ align(
        flagged=ref('ba_edam_rse_up_daily_pass_flag'),
        pool=looked_up(ref('edam_rse_upward_daily_pool_amount')),
        share=looked_up(ref('baa_edam_daily_net_export_transfer_ratio')),
        entities=looked_up(ref('baa_edam_rse_entity_count'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('-pool * share', 'entities') }} as value
from operands
