-- BAHourlyResourceIFMUpliftAmount
with operands as (
    {{ align(
        shortfall=ref('ba_hourly_resource_ifm_shortfall_amount'),
        uplift=looked_up(ref('ba_daily_resource_ifm_uplift_amount')),
        shortfalls=looked_up(ref('ba_daily_resource_ifm_gross_shortfall_amount'))
    ) }}
)

select
    {{ grain() }},
    uplift * {{ divide('greatest(0, shortfall)', 'shortfalls') }} as value
from operands
