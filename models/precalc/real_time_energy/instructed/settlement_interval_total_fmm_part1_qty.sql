-- SettlementIntervalTotalFMMPart1Qty
with operands as (
    {{ align(
        optimal=ref('settlement_interval_fmm_optimal_iie'),
        rerate=ref('dispatch_interval_fmm_rerate_energy'),
        minimum_load=ref('dispatch_interval_fmm_minimum_load_energy'),
        pumping=ref('dispatch_interval_fmm_pumping_energy')
    ) }}
)

select
    {{ grain() }},
    optimal + rerate + minimum_load + pumping as value
from operands
