-- BAAHourlyRCNetTransferMW
with operands as (
    {{ align(
        capacity_up=ref('ba_hourly_tsr_rcu_transfer_mw'),
        capacity_down=ref('ba_hourly_tsr_rcd_transfer_mw')
    ) }}
)

select
    {{ grain() }},
    capacity_up - capacity_down as value
from operands
