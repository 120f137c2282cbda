-- BAAHourlyDayAheadAETSubPoolFlag
with operands as (
    {{ align(
        in_pool=ref('baa_hourly_day_ahead_upward_pool_flag'),
        elected=looked_up(ref('baa_aet_election_flag'))
    ) }}
)

select
    {{ grain() }},
    in_pool * elected as value
from operands
