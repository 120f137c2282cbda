select
    period,
    next_period,
    reason,
    gaps,
    load_number,
    recorded_at_utc,
    recorded_by
from {{ source('published', 'closed_periods') }}
