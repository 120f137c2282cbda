-- BADailyResourceRUCUpliftAmount
with operands as (
    {{ align(
        shortfall=ref('ba_hourly_resource_ruc_shortfall_amount'),
        other_shortfall=ref('ba_hourly_resource_rtm_shortfall_amount')
    ) }}
)

select
    {{ grain() }},
    greatest(0, shortfall + least(0, other_shortfall)) as value
from operands
