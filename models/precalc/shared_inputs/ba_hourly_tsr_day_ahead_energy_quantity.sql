-- BAHourlyTSRDayAheadEnergyQuantity
with operands as (
    {{ align(
        incoming=ref('ba_baa_transfer_system_resource_da_energy_transfer_to_qty'),
        outgoing=ref('ba_baa_transfer_system_resource_da_energy_transfer_from_qty')
    ) }}
)

select
    {{ grain() }},
    incoming - outgoing as value
from operands
