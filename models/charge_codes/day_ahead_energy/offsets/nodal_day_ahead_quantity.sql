-- NodalDayAheadQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_nodal_day_ahead_quantity') }}
group by {{ grain() }}
