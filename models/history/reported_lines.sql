select
    found.trade_date,
    found.business_associate,
    found.baa,
    found.charge_code,
    found.reported_baa,
    found.reported_code,
    found.reported,
    found.is_counted,
    found.source_file,
    found.source_line,
    found.run_id,
    runs.statement,
    runs.is_scenario
from {{ source('published', 'reported_lines') }} as found
inner join {{ ref('runs') }} as runs on found.run_id = runs.run_id
where runs.is_latest
