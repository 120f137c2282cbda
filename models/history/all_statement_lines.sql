select
    trade_date,
    business_associate,
    baa,
    charge_code,
    amount,
    charge_name,
    statement,
    run_id,
    is_scenario,
    status,
    note,
    iso_codes
from {{ source('published', 'statement_lines') }}
