-- NodalMissingShiftFactorFlag
with operands as (
    {{ align(
        congestion=rows_of(ref('hourly_nodal_day_ahead_mcc_price'), where='value <> 0'),
        has_factor=looked_up(ref('nodal_shift_factor_flag')),
        is_checked=has_row(ref('baa_hourly_constraint_shadow_price'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where has_factor = 0 and is_checked = 1
