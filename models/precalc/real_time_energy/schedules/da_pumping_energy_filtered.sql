-- DAPumpingEnergyFiltered
select
    {{ grain() }},
    sum(value) as value
from {{ ref('da_pumping_energy') }}
group by {{ grain() }}
