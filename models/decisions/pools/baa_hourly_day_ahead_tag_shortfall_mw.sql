-- BAAHourlyDayAheadTagShortfallMW
with operands as (
    {{ align(
        in_pool=ref('baa_hourly_day_ahead_upward_pool_flag'),
        scheduled=looked_up(ref('baa_hourly_gross_import_schedule_mw')),
        tagged=looked_up(ref('baa_hourly_day_ahead_tagged_import_mw'))
    ) }}
)

select
    {{ grain() }},
    greatest(0, scheduled - tagged) as value
from operands
where in_pool = 1
