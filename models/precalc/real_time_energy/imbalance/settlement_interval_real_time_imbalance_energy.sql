-- SettlementIntervalRealTimeImbalanceEnergy
with operands as (
    {{ align(
        metered=ref('settlement_interval_metered_energy'),
        day_ahead=ref('settlement_interval_resouce_day_ahead_energy'),
        base=ref('settlement_interval_resource_base_schedule')
    ) }}
)

select
    {{ grain() }},
    metered - (day_ahead + base) as value
from operands
