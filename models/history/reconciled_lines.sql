select
    found.trade_date,
    found.business_associate,
    found.baa,
    found.charge_code,
    found.calculated,
    found.reported,
    found.difference,
    found.unexplained,
    found.status,
    found.run_id,
    runs.statement,
    runs.is_scenario,
    found.iso_codes,
    found.note,
    found.joint_effect,
    found.checked
from {{ source('published', 'reconciled_lines') }} as found
inner join {{ ref('runs') }} as runs on found.run_id = runs.run_id
where runs.is_latest
