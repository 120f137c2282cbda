-- BAANodalDayAheadCongestionAmount
with operands as (
    {{ align(
        price=ref('baa_hourly_nodal_day_ahead_mcc_price'),
        energy=looked_up(ref('nodal_day_ahead_quantity')),
        hedged=looked_up(ref('nodal_day_ahead_hedged_mw'))
    ) }}
)

select
    {{ grain() }},
    -(energy - hedged) * price as value
from operands
