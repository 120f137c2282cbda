-- One row per statement line and what it lacks: a reported total, an area price, its own demand or an entity flag.
with missing as (
    select * from {{ ref('cc8088_missing_totals') }}
    union all
    select * from {{ ref('grid_management_missing_totals') }}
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
