-- One row per constraint and hour.
with operands as (
    {{ align(
        per=ref('baa_hourly_constraint_limit_mw'),
        daily=ref('baa_constraint_limit_mw'),
        hourly=ref('baa_hourly_constraint_limit_mw'),
        is_hourly=has_row(ref('baa_hourly_constraint_limit_mw')),
        reverse_mw=looked_up(ref('constraint_reverse_limit_mw'), missing='null')
    ) }}
)

select
    baa,
    intertie,
    trading_hour,
    case when is_hourly = 1 then hourly else daily end as forward_mw,
    coalesce(reverse_mw, case when is_hourly = 1 then hourly else daily end) as reverse_mw
from operands
