-- BAAHourlyRTDScheduleTransferResourceQuantity
with operands as (
    {{ align(
        outgoing=ref('ba_baa_transfer_system_resource_rtd_schedule_from_qty'),
        incoming=ref('ba_baa_transfer_system_resource_rtd_schedule_to_qty')
    ) }}
)

select
    {{ grain() }},
    outgoing + incoming as value
from operands
