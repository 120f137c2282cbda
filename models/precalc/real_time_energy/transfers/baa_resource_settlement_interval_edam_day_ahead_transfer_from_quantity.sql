-- BAAResourceSettlementIntervalEDAMDayAheadTransferFromQuantity
with operands as (
    {{ align(
        hourly_transfer=ref('ba_baa_transfer_system_resource_da_energy_transfer_from_qty')
    ) }}
)

select
    {{ grain() }},
    {{ divide('hourly_transfer', 12) }} as value
from operands
