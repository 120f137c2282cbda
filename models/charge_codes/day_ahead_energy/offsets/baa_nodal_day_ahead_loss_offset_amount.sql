-- BAANodalDayAheadLossOffsetAmount
with operands as (
    {{ align(
        energy=ref('baa_nodal_day_ahead_quantity'),
        hedged=ref('baa_nodal_day_ahead_loss_hedged_mw'),
        price=looked_up(ref('hourly_nodal_day_ahead_mcl_price'))
    ) }}
)

select
    {{ grain() }},
    -(energy - hedged) * price as value
from operands
