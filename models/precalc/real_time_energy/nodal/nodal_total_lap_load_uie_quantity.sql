-- NodalTotalLAPLoadUIEQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_resource_lap_uie_quantity') }}
group by {{ grain() }}
