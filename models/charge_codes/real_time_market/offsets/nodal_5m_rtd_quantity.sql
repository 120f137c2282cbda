-- Nodal5MRTDQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_nodal_5m_rtd_quantity') }}
group by {{ grain() }}
