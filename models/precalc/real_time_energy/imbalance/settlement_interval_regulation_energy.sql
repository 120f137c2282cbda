-- SettlementIntervalRegulationEnergy
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_resource_settlement_interval_regulation_energy') }}
group by {{ grain() }}
