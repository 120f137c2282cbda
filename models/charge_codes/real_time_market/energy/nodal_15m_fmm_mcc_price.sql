-- Nodal15MFMMMCCPrice
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_nodal_15m_fmm_mcc_price') }}
group by {{ grain() }}
