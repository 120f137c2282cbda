-- BAHourlyResourceShadowRSEScheduleMW
-- depends_on: {{ ref('ba_hourly_resource_rse_eligible_min_mw') }}
-- depends_on: {{ ref('ba_hourly_resource_rse_eligible_max_mw') }}
select
    {{ grain() }},
    value
from {{ ref('shadow_rse_solution') }}
where item = 'schedule'
