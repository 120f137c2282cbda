-- BAAHourlyRCDProcuredMW
with operands as (
    {{ align(
        awards=ref('ba_hourly_res_rcd_awarded_quantity'),
        transfer_in=ref('ba_hourly_tsr_rcd_transfer_mw')
    ) }}
)

select
    {{ grain() }},
    awards + transfer_in as value
from operands
