-- ResourceContractTransferNotEnergyFlag
with operands as (
    {{ align(
        is_reserve=rows_of(ref('resource_rse_commodity_flag'), where="service <> 'ENERGY'"),
        has_contract=has_row(ref('resource_contract_capacity_mw'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_reserve = 1 and has_contract = 1
