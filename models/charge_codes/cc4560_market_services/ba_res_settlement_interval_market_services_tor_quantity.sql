-- BAResSettlementIntervalMarketServicesTORQuantity
with operands as (
    {{ align(
        contracts=ref('ba_res_settlement_interval_tor_final_balanced_quantity'),
        is_edam=looked_up(ref('ba_edam_entity_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when {{ ruling('edam_tor_deduction') }} = 'rule' and is_edam = 1 then 0
        else abs(contracts)
    end as value
from operands
