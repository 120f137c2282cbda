-- GHGAreaHourlyDayAheadOffsetAmount
with operands as (
    {{ align(
        collected=ref('ghg_area_hourly_day_ahead_collected_amount'),
        payments=ref('ba_hourly_resource_day_ahead_ghg_amount')
    ) }}
)

select
    {{ grain() }},
    collected + payments as value
from operands
