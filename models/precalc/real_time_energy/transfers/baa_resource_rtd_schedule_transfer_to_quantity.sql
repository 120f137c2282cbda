-- BAAResourceRTDScheduleTransferToQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_baa_rtd_energy_tsr_schedule_to_quantity') }}
group by {{ grain() }}
