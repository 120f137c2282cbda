-- BAResSettlementIntervalTORQuantity
with operands as (
    {{ align(
        contracts=ref('ba_res_settlement_interval_tor_final_balanced_quantity'),
        is_excluded=looked_up(ref('gmc_rsrc_tor_charge_exclusion_flag')),
        is_edam=looked_up(ref('ba_edam_entity_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_excluded = 1 or is_edam = 1 then 0
        else abs(contracts)
    end as value
from operands
