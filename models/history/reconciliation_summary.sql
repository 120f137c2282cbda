select
    found.determinant,
    found.trade_date,
    found.business_associate,
    found.status,
    found.row_count,
    found.run_id,
    runs.statement,
    runs.is_scenario
from {{ source('published', 'reconciliation_summary') }} as found
inner join {{ ref('runs') }} as runs on found.run_id = runs.run_id
where runs.is_latest
