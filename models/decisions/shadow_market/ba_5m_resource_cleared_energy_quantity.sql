-- BA5MResourceClearedEnergyQuantity
with operands as (
    {{ align(
        energy=ref('ba_hourly_resource_cleared_energy_mw')
    ) }}
)

select
    {{ grain() }},
    {{ divide('energy', 12) }} as value
from operands
