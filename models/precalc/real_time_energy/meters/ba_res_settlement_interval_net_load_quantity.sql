-- BAResSettlementIntervalNetLoadQuantity
with operands as (
    {{ align(
        gross_load=ref('ba_res_entity_settlement_interval_omar_channel1_load_quantity'),
        rooftop=looked_up(ref('ba_res_dispatch_ebtmp_quantity'))
    ) }}
)

select
    {{ grain() }},
    least(0, gross_load + rooftop) as value
from operands
