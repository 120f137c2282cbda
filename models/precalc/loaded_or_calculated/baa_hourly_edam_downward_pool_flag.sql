-- BAAHourlyEDAMDownwardPoolFlag
-- Calculated rows exist only in a scenario with `--shadow pools`, where loaded ones are reported values (C1).
{{ loaded_rows() }}
union all
select
    {{ grain() }},
    value,
    null as source_file,
    null as source_line
from {{ ref('baa_hourly_shadow_downward_pool_flag') }}
