{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('edam_rse_upward_hourly_uncollected_amount'),
        upward=ref('edam_rse_upward_hourly_uncollected_amount'),
        downward=ref('edam_rse_downward_hourly_uncollected_amount')
    ) }}
)

select
    trading_hour,
    upward,
    downward
from operands
where (upward <> 0 or downward <> 0) and {{ in_market_scope() }}
