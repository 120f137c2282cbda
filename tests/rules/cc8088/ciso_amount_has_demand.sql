with daily as (
    {{ align(
        per=ref('caiso_baa_rse_upward_daily_surcharge_revenue_alloc_amount'),
        upward=ref('caiso_baa_rse_upward_daily_surcharge_revenue_alloc_amount'),
        downward=ref('caiso_baa_rse_downward_daily_surcharge_revenue_alloc_amount'),
        demand=looked_up(ref('ba_baa_metered_demand_quantity')),
        is_shared=has_row(ref('ba_daily_metered_demand_ratio'), where='value <> 0')
    ) }}
),

hourly as (
    {{ align(
        per=ref('caiso_baa_rse_upward_hourly_surcharge_revenue_alloc_amount'),
        upward=ref('caiso_baa_rse_upward_hourly_surcharge_revenue_alloc_amount'),
        downward=ref('caiso_baa_rse_downward_hourly_surcharge_revenue_alloc_amount'),
        demand=looked_up(ref('ba_baa_metered_demand_quantity')),
        is_shared=has_row(ref('ba_metered_demand_ratio'), where='value <> 0')
    ) }}
),

amounts as (
    select
        'the day' as due_for,
        upward,
        downward,
        demand,
        is_shared
    from daily
    union all
    select
        'hour ' || {{ as_text('trading_hour') }} as due_for,
        upward,
        downward,
        demand,
        is_shared
    from hourly
)

select
    due_for,
    upward,
    downward
from amounts
-- A participant with no CISO demand of its own rightly has no share. One that lacks the total has its line marked.
where
    is_shared = 0
    and {{ is_material('abs(upward) + abs(downward)') }}
    and ({{ in_market_scope() }} or demand <> 0)
    and not exists (
        select 1 from {{ ref('missing_totals') }} as missing
        where missing.determinant = 'CAISOMeteredDemandQuantity'
    )
