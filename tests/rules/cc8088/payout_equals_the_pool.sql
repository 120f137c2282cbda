with upward as (
    {{ align(
        per=ref('edam_rse_upward_daily_pool_amount'),
        surcharges=ref('ba_edam_rse_upward_failure_surcharge_amount'),
        uncollected=ref('edam_rse_upward_hourly_uncollected_amount'),
        to_entities=ref('edam_entity_rse_upward_surcharge_revenue_alloc_amount'),
        to_iso_area=ref('ba_baa_rse_upward_surcharge_revenue_alloc_amount')
    ) }}
),

downward as (
    {{ align(
        per=ref('edam_rse_downward_daily_pool_amount'),
        surcharges=ref('ba_edam_rse_downward_failure_surcharge_amount'),
        uncollected=ref('edam_rse_downward_hourly_uncollected_amount'),
        to_entities=ref('edam_entity_rse_downward_surcharge_revenue_alloc_amount'),
        to_iso_area=ref('ba_baa_rse_downward_surcharge_revenue_alloc_amount')
    ) }}
),

totals as (
    select
        'upward' as direction,
        surcharges - uncollected as collected,
        -(to_entities + to_iso_area) as paid
    from upward
    union all
    select
        'downward' as direction,
        surcharges - uncollected as collected,
        -(to_entities + to_iso_area) as paid
    from downward
)

select *
from totals
-- Shares carry fifteen decimals, so the trace that they leave grows with the pool: allow $0.000001 per $1 million more.
where
    abs(collected - paid) > 0.000001 * (1 + abs(collected) / 1000000)
    and {{ in_market_scope() }}
    and {{ nothing_is_pinned() }}
