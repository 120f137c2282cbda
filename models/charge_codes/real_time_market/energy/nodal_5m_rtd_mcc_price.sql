-- Nodal5MRTDMCCPrice
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_nodal_5m_rtd_mcc_price') }}
group by {{ grain() }}
