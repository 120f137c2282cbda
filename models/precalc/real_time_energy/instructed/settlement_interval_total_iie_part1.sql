-- SettlementIntervalTotalIIEPart1
with operands as (
    {{ align(
        optimal=ref('settlement_interval_rtd_optimal_iie'),
        minimum_load=ref('dispatch_interval_iie_minimum_load_energy'),
        ramping_deviation=ref('dispatch_interval_ramping_energy_deviation'),
        rerate=ref('dispatch_interval_rerate_energy'),
        pumping=ref('dispatch_interval_rt_pumping_energy')
    ) }}
)

select
    {{ grain() }},
    optimal + minimum_load + ramping_deviation + rerate + pumping as value
from operands
