-- BAResSettlementIntervalTORFinalBalancedQuantity
with operands as (
    {{ align(
        in_area=ref('ba_resource_tor_area_flag'),
        contracts=looked_up(
            ref('ba_settlement_interval_resource_final_balanced_contract_crn_quantity'),
            where="contract_type = 'TOR'"
        ),
        has_contract=has_row(
            ref('ba_settlement_interval_resource_final_balanced_contract_crn_quantity'),
            where="contract_type = 'TOR'"
        )
    ) }}
)

select
    {{ grain() }},
    in_area * contracts as value
from operands
where has_contract = 1
