-- BAAHourlyDayAheadNetExportMW
with operands as (
    {{ align(
        inflow=ref('tsr_hourly_day_ahead_award_mw')
    ) }}
)

select
    {{ grain() }},
    -inflow as value
from operands
