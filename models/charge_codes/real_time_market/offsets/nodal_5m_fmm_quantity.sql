-- Nodal5MFMMQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_nodal_5m_fmm_quantity') }}
group by {{ grain() }}
