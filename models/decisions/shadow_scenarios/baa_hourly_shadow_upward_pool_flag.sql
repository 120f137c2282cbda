-- BAAHourlyShadowUpwardPoolFlag
with operands as (
    {{ align(
        in_pool=ref('baa_hourly_calculated_upward_pool_flag')
    ) }}
)

select
    {{ grain() }},
    in_pool as value
from operands
