-- BAAHourlyDownwardPoolMismatchFlag
with operands as (
    {{ align(
        calculated=ref('baa_hourly_day_ahead_downward_pool_flag'),
        loaded=looked_up(ref('baa_hourly_edam_downward_pool_flag')),
        is_loaded=looked_up(ref('edam_downward_pool_loaded_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_loaded = 1 and calculated <> loaded
