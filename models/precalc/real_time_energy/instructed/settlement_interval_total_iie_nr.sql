-- SettlementIntervalTotalIIENR
with operands as (
    {{ align(
        dispatched=ref('settlement_interval_total_iie_part1'),
        regulation=ref('ba_resource_settlement_interval_regulation_energy'),
        load_following=ref('settlement_interval_mss_iie'),
        exceptional=ref('settlement_interval_total_exceptional_iie_no_vsbs')
    ) }}
)

select
    {{ grain() }},
    dispatched + regulation + load_following + exceptional as value
from operands
where baa = 'CISO'
