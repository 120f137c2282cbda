-- SettlementIntervalTotalIIE1
with operands as (
    {{ align(
        dispatched=ref('settlement_interval_total_iie_part1'),
        regulation=ref('ba_resource_settlement_interval_regulation_energy')
    ) }}
)

select
    {{ grain() }},
    dispatched + regulation as value
from operands
