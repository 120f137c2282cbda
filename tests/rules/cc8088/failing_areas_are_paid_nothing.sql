with upward as (
    {{ align(
        per=ref('ba_edam_rse_hourly_up_pass_flag'),
        passed=ref('ba_edam_rse_hourly_up_pass_flag'),
        for_hour=ref('edam_entity_rse_upward_hourly_surcharge_revenue_alloc_amount'),
        for_day=looked_up(ref('edam_entity_rse_upward_daily_surcharge_revenue_alloc_amount'))
    ) }}
),

downward as (
    {{ align(
        per=ref('ba_edam_rse_hourly_down_pass_flag'),
        passed=ref('ba_edam_rse_hourly_down_pass_flag'),
        for_hour=ref('edam_entity_rse_downward_hourly_surcharge_revenue_alloc_amount'),
        for_day=looked_up(ref('edam_entity_rse_downward_daily_surcharge_revenue_alloc_amount'))
    ) }}
),

amounts as (
    select
        'upward' as direction,
        upward.*
    from upward
    union all
    select
        'downward' as direction,
        downward.*
    from downward
)

select
    direction,
    business_associate,
    baa,
    trading_hour,
    for_hour,
    for_day
from amounts
where passed = 0 and (for_hour <> 0 or for_day <> 0) and {{ nothing_is_pinned() }}
