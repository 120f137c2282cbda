-- Market15MAETProvidedQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('group1_5m_aet_provided_quantity') }}
group by {{ grain() }}
