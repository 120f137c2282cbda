-- SettlementIntervalRealTimeEnergyDifference
with operands as (
    {{ align(
        imbalance=ref('settlement_interval_real_time_imbalance_energy'),
        rtd=ref('settlement_interval_total_iie_part1'),
        exceptional=ref('settlement_interval_total_exceptional_iie'),
        residual=ref('settlement_interval_residual_iie'),
        load_following=ref('settlement_interval_mss_iie'),
        standard_ramp=ref('settlement_interval_standard_ramping_energy'),
        fmm=ref('settlement_interval_total_fmm_part1_qty'),
        adjustment=ref('settlement_interval_oa_energy'),
        manual_dispatch=ref('settlement_interval_total_manual_dispatch_iie')
    ) }}
)

select
    {{ grain() }},
    imbalance
    - rtd
    - exceptional
    - residual
    - load_following
    - standard_ramp
    - fmm
    - adjustment
    - manual_dispatch as value
from operands
