select
    run_id,
    check_name,
    status,
    failures,
    message,
    examples
from {{ source('published', 'run_checks') }}
