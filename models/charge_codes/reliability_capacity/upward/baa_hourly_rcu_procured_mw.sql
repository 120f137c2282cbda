-- BAAHourlyRCUProcuredMW
with operands as (
    {{ align(
        awards=ref('ba_hourly_res_rcu_awarded_quantity'),
        transfer_in=ref('ba_hourly_tsr_rcu_transfer_mw')
    ) }}
)

select
    {{ grain() }},
    awards + transfer_in as value
from operands
