-- Market15MAETProvidedQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('group_15m_aet_provided_quantity') }}
group by {{ grain() }}
