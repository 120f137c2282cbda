-- BAEDAMRSEIRURequirementMW
-- Calculated rows exist only in a scenario with `--shadow sufficiency`, where loaded ones are reported values (C1).
{{ loaded_rows() }}
union all
select
    {{ grain() }},
    value,
    null as source_file,
    null as source_line
from {{ ref('ba_edam_rse_shadow_iru_requirement_mw') }}
