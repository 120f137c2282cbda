-- NodalDayAheadHedgedMW
select
    {{ grain() }},
    sum(value) as value
from {{ ref('contract_hourly_nodal_hedged_mw') }}
group by {{ grain() }}
