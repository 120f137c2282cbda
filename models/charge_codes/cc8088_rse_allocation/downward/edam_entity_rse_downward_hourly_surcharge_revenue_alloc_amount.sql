-- EDAMEntityRSEDownwardHourlySurchargeRevenueAllocAmount
with operands as (
    {{ align(
        passed=ref('ba_edam_rse_hourly_down_pass_flag'),
        by_transfers=ref('ba_edam_rse_downward_hourly_revenue_alloc_amount'),
        remainder=looked_up(ref('edam_rse_downward_hourly_remainder_amount')),
        share=looked_up(ref('baa_edam_rse_downward_hourly_remainder_ratio')),
        entities=looked_up(ref('baa_edam_rse_entity_count')),
        any_passed_all_day=looked_up(ref('edam_baa_daily_down_pass_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when any_passed_all_day = 0 and passed = 1
            then by_transfers - {{ divide('remainder * share', 'entities') }}
        else 0
    end as value
from operands
