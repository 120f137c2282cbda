-- NodalTotalUIEQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_nodal_total_uie_quantity') }}
group by {{ grain() }}
