-- BAHourlyResourceRTMUpliftAmount
with operands as (
    {{ align(
        shortfall=ref('ba_hourly_resource_rtm_shortfall_amount'),
        uplift=looked_up(ref('ba_daily_resource_rtm_uplift_amount')),
        shortfalls=looked_up(ref('ba_daily_resource_rtm_gross_shortfall_amount'))
    ) }}
)

select
    {{ grain() }},
    uplift * {{ divide('greatest(0, shortfall)', 'shortfalls') }} as value
from operands
