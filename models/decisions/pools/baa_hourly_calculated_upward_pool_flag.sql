-- BAAHourlyCalculatedUpwardPoolFlag
with operands as (
    {{ align(
        in_pool=ref('baa_hourly_day_ahead_upward_pool_flag'),
        shortfall=looked_up(ref('baa_hourly_resupply_shortfall_mw'))
    ) }}
)

select
    {{ grain() }},
    case
        when in_pool = 1 and shortfall = 0 then 1
        else 0
    end as value
from operands
