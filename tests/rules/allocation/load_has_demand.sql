{{ config(severity='warn') }}

select
    determinant as missing,
    business_associate,
    baa,
    count(distinct trading_hour) as hours
from {{ ref('load_without_demand') }}
where
    not {{ is_settled('shadow_market') }}
    and (
        exists (select 1 from {{ ref('ba_hourly_metered_demand_quantity') }})
        or exists (select 1 from {{ ref('ba_hourly_measured_demand_quantity') }})
        or {{ is_settled('flexible_ramp') }}
        or {{ is_settled('ifm_bid_cost_recovery') }}
        or {{ is_settled('real_time_bid_cost_recovery') }}
    )
group by determinant, business_associate, baa
