-- ContractUnknownTypeFlag
with operands as (
    {{ align(
        capacity=ref('resource_contract_capacity_mw'),
        entitlement=ref('contract_hourly_entitlement_mw')
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where contract_type not in ('TOR', 'ETC', 'OATT1', 'OATT2')
