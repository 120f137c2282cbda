-- BAAHourlyDayAheadEnergyOffsetAmount
with operands as (
    {{ align(
        collected=ref('baa_nodal_day_ahead_energy_component_amount'),
        transfer_in=ref('baa_hourly_day_ahead_net_transfer_quantity'),
        price=looked_up(ref('baa_hourly_day_ahead_applied_mec_price'))
    ) }}
)

select
    {{ grain() }},
    collected - transfer_in * price as value
from operands
