-- BAAHourlyLatestTaggedImportMW
with operands as (
    {{ align(
        early=ref('baa_hourly_day_ahead_tagged_import_mw'),
        late=ref('baa_hourly_final_tagged_import_mw'),
        has_late=has_row(ref('baa_hourly_final_tagged_import_mw'))
    ) }}
)

select
    {{ grain() }},
    case
        when has_late = 1 then late
        else early
    end as value
from operands
