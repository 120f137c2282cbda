-- BAAHourlyMissingTagFlag
with operands as (
    {{ align(
        scheduled=ref('baa_hourly_gross_import_schedule_mw'),
        is_candidate=looked_up(ref('baa_pool_candidate_flag')),
        has_tags=has_row(ref('baa_hourly_latest_tagged_import_mw'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_candidate = 1 and scheduled > 0 and has_tags = 0
