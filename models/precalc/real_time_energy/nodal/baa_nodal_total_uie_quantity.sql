-- BAANodalTotalUIEQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_resource_nodal_uie_quantity') }}
group by {{ grain() }}
