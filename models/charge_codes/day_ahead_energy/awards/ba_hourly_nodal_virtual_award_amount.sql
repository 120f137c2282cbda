-- BAHourlyNodalVirtualAwardAmount
with operands as (
    {{ align(
        award=ref('ba_hourly_nodal_virtual_award_mw'),
        price=looked_up(ref('hourly_nodal_day_ahead_lmp'))
    ) }}
)

select
    {{ grain() }},
    -award * price as value
from operands
