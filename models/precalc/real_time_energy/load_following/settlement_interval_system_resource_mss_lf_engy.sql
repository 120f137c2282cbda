-- SettlementIntervalSystemResourceMSSLFEngy
with operands as (
    {{ align(
        adjustment=ref('settlement_interval_mss_lf_oa_energy'),
        self_scheduled=ref('settlement_interval_fmm_mss_lf_self_schd_engy')
    ) }}
)

select
    {{ grain() }},
    adjustment + self_scheduled as value
from operands
