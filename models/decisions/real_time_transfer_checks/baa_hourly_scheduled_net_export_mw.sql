-- BAAHourlyScheduledNetExportMW
with operands as (
    {{ align(
        day_ahead=rows_of(ref('baa_hourly_day_ahead_net_export_mw'), where="service = 'ENERGY'"),
        base_out=ref('ba_baa_transfer_system_resource_base_schedule_energy_transfer_from_qty'),
        base_in=ref('ba_baa_transfer_system_resource_base_schedule_energy_transfer_to_qty')
    ) }}
)

select
    {{ grain() }},
    day_ahead + base_out - base_in as value
from operands
