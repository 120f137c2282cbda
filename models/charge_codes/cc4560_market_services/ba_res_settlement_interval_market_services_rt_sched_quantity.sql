-- BAResSettlementIntervalMarketServicesRTSchedQuantity
with operands as (
    {{ align(
        optimal=ref('settlement_interval_rtd_optimal_iie'),
        rerate=ref('dispatch_interval_rerate_energy'),
        minimum_load=ref('dispatch_interval_iie_minimum_load_energy'),
        pumping=ref('dispatch_interval_rt_pumping_energy')
    ) }}
)

select
    {{ grain() }},
    abs(optimal + rerate + minimum_load + pumping) as value
from operands
