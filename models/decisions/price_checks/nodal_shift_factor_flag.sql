-- NodalShiftFactorFlag
with operands as (
    {{ align(
        daily=ref('constraint_applied_shift_factor'),
        hourly=ref('constraint_hourly_shift_factor'),
        branch=ref('branch_end_code')
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
