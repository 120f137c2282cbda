-- One row per statement line and reported total that it lacks. A charge code adds its needs with missing_total().
with missing as (
    select * from {{ ref('cc8088_missing_totals') }}
)

select distinct
    business_associate,
    baa,
    charge_code,
    determinant
from missing
where not {{ in_market_scope() }}
