-- BAAHourlyShadowDownwardPoolFlag
with operands as (
    {{ align(
        in_pool=ref('baa_hourly_day_ahead_downward_pool_flag')
    ) }}
)

select
    {{ grain() }},
    in_pool as value
from operands
