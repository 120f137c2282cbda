select statement
from {{ source('store', 'run') }}
where not is_scenario and exists (select 1 from {{ ref('ba_edam_rse_shadow_upward_deficiency_mw') }})
