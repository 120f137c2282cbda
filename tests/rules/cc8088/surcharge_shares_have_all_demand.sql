{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('ba_baa_metered_demand_quantity'),
        scheduled=rows_of(ref('da_load_schedule'), where='value <> 0'),
        has_demand=has_row(ref('ba_baa_metered_demand_quantity')),
        daily_up=looked_up(ref('caiso_baa_rse_upward_daily_surcharge_revenue_alloc_amount')),
        daily_down=looked_up(ref('caiso_baa_rse_downward_daily_surcharge_revenue_alloc_amount')),
        hourly_up=looked_up(ref('caiso_baa_rse_upward_hourly_surcharge_revenue_alloc_amount')),
        hourly_down=looked_up(ref('caiso_baa_rse_downward_hourly_surcharge_revenue_alloc_amount')),
        left_up=looked_up(ref('edam_rse_upward_daily_remainder_amount')),
        left_down=looked_up(ref('edam_rse_downward_daily_remainder_amount')),
        hourly_left_up=looked_up(ref('edam_rse_upward_hourly_remainder_amount')),
        hourly_left_down=looked_up(ref('edam_rse_downward_hourly_remainder_amount'))
    ) }}
)

select
    business_associate,
    baa,
    count(*) as hours
from operands
where
    has_demand = 0 and {{ in_market_scope() }} and (
        (baa = 'CISO' and abs(daily_up) + abs(daily_down) + abs(hourly_up) + abs(hourly_down) > 0.005)
        -- What the passing areas' own amounts leave over goes by their demand (A5).
        or abs(left_up) + abs(left_down) + abs(hourly_left_up) + abs(hourly_left_down) > 0.005
    )
group by business_associate, baa
