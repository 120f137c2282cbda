-- SettlementIntervalDayAheadEnergy
select
    {{ grain() }},
    value
from {{ ref('settlement_interval_resouce_day_ahead_energy') }}
