-- One row per statement line and reported total that it lacks. A charge code adds its needs with missing_total().
with missing as (
    select * from {{ ref('cc8088_missing_totals') }}
    union all
    select * from {{ ref('allocation_missing_totals') }}
    union all
    select * from {{ ref('day_ahead_energy_missing_totals') }}
    union all
    select * from {{ ref('ancillary_services_missing_totals') }}
    union all
    select * from {{ ref('imbalance_reserves_missing_totals') }}
    union all
    select * from {{ ref('reliability_capacity_missing_totals') }}
    union all
    select * from {{ ref('ifm_bid_cost_recovery_missing_totals') }}
    union all
    select * from {{ ref('rse_surcharge_missing_totals') }}
    union all
    select * from {{ ref('real_time_market_missing_totals') }}
    union all
    select * from {{ ref('flexible_ramp_missing_totals') }}
    union all
    select * from {{ ref('assistance_energy_missing_totals') }}
    union all
    select * from {{ ref('real_time_bid_cost_recovery_missing_totals') }}
)

select distinct
    business_associate,
    baa,
    charge_code,
    determinant
from missing
where not {{ in_market_scope() }}
