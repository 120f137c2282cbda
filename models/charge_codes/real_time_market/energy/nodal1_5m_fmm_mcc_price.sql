-- Nodal15MFMMMCCPrice
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_nodal1_5m_fmm_mcc_price') }}
group by {{ grain() }}
