select
    iso_code,
    charge_code,
    evidence
from {{ source('published', 'iso_codes') }}
