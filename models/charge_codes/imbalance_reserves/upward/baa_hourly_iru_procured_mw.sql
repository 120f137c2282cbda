-- BAAHourlyIRUProcuredMW
with operands as (
    {{ align(
        awards=ref('ba_hourly_res_iru_schedule_quantity'),
        transfer_in=ref('ba_hourly_tsr_iru_transfer_mw')
    ) }}
)

select
    {{ grain() }},
    awards + transfer_in as value
from operands
