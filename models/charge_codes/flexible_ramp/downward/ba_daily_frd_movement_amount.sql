-- BADailyFRDMovementAmount
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_5m_resource_frd_movement_amount') }}
group by {{ grain() }}
