-- Market15MAETSurchargeAmount
select
    {{ grain() }},
    sum(value) as value
from {{ ref('group_15m_aet_surcharge_amount') }}
group by {{ grain() }}
