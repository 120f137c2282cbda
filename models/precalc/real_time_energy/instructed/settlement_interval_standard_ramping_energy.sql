-- SettlementIntervalStandardRampingEnergy
select
    {{ grain() }},
    sum(value) as value
from {{ ref('dispatch_interval_standard_ramping_energy') }}
group by {{ grain() }}
