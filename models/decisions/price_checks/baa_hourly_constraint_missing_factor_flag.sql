-- BAAHourlyConstraintMissingFactorFlag
with operands as (
    {{ align(
        price=ref('baa_hourly_constraint_shadow_price'),
        has_daily=has_row(ref('constraint_applied_shift_factor')),
        has_hourly=has_row(ref('constraint_hourly_shift_factor'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where price <> 0 and has_daily = 0 and has_hourly = 0
