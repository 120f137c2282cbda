-- SettlementIntervalMSSLFMeteredEnergyDifference
with operands as (
    {{ align(
        metered=ref('settlement_interval_mss_lf_metered_energy'),
        expected=ref('settlement_interval_sys_res_mss_total_expected_engy')
    ) }}
)

select
    {{ grain() }},
    metered - expected as value
from operands
