select
    dispute,
    status,
    case_number,
    note,
    load_number,
    recorded_at_utc,
    recorded_by
from {{ source('published', 'dispute_events') }}
