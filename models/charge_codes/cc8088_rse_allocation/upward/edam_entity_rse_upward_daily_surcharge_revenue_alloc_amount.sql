-- EDAMEntityRSEUpwardDailySurchargeRevenueAllocAmount
with operands as (
    {{ align(
        passed=ref('ba_edam_rse_up_daily_pass_flag'),
        by_transfers=ref('ba_edam_rse_daily_upward_revenue_alloc_amount'),
        remainder=looked_up(ref('edam_rse_upward_daily_remainder_amount')),
        share=looked_up(ref('baa_edam_rse_upward_daily_remainder_ratio')),
        entities=looked_up(ref('baa_edam_rse_entity_count'))
    ) }}
)

select
    {{ grain() }},
    case
        when passed = 1 then by_transfers - {{ divide('remainder * share', 'entities') }}
        else 0
    end as value
from operands
