-- BAAShadowRSESolvedFlag
-- depends_on: {{ ref('baa_shadow_rse_ready_flag') }}
select
    {{ grain() }},
    value
from {{ ref('shadow_rse_solution') }}
where item = 'solved'
