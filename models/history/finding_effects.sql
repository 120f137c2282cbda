select
    found.trade_date,
    found.finding,
    found.business_associate,
    found.baa,
    found.charge_code,
    found.dollar_effect,
    found.run_id,
    runs.statement,
    runs.is_scenario,
    found.iso_codes
from {{ source('published', 'finding_effects') }} as found
inner join {{ ref('runs') }} as runs on found.run_id = runs.run_id
where runs.is_latest
