-- HourlyNodalClearedPrice
with operands as (
    {{ align(
        area_price=ref('hourly_nodal_cleared_area_price'),
        congestion=looked_up(ref('baa_hourly_nodal_cleared_congestion_price')),
        losses=looked_up(ref('hourly_nodal_cleared_loss_price')),
        ghg=looked_up(ref('ghg_area_hourly_nodal_cleared_price'))
    ) }}
)

select
    {{ grain() }},
    area_price + congestion + case when service = 'ENERGY' then losses + ghg else 0 end as value
from operands
