-- A participant's line that lacks only its area's price is not verifiable instead (O7).
select
    baa,
    trading_hour,
    missing
from {{ ref('rse_surcharge_missing_inputs') }}
where {{ in_market_scope() }} or not is_area_price
