-- BADailyResourceIFMUpliftAmount
with operands as (
    {{ align(
        shortfall=ref('ba_hourly_resource_ifm_shortfall_amount')
    ) }}
)

select
    {{ grain() }},
    greatest(0, shortfall) as value
from operands
