select
    run_id,
    determinant,
    fingerprint
from {{ source('published', 'run_inputs') }}
