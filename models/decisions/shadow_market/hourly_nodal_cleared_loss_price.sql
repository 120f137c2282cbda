-- HourlyNodalClearedLossPrice
with operands as (
    {{ align(
        energy=rows_of(ref('hourly_nodal_cleared_area_price'), where="service = 'ENERGY'"),
        lost=looked_up(ref('nodal_loss_factor'))
    ) }}
)

select
    {{ grain() }},
    -lost * energy as value
from operands
where lost <> 0
