select
    billed.trade_date,
    billed.business_associate,
    billed.baa,
    billed.charge_code,
    billed.amount,
    billed.charge_name,
    billed.statement,
    billed.run_id,
    billed.is_scenario,
    billed.status,
    billed.note,
    billed.iso_codes
from {{ ref('all_statement_lines') }} as billed
inner join {{ ref('runs') }} as runs on billed.run_id = runs.run_id
where runs.is_current
