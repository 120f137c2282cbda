-- Nodal5MRealTimeHedgedQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_5m_real_time_contract_change_quantity') }}
where contract_type in ('TOR', 'ETC')
group by {{ grain() }}
