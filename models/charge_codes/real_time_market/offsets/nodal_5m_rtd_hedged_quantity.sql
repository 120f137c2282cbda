-- Nodal5MRTDHedgedQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_5m_real_time_contract_rtd_change_quantity') }}
group by {{ grain() }}
