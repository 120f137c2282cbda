-- ContractHourlyRemainingMW
with operands as (
    {{ align(
        entitlement=ref('contract_hourly_entitlement_mw'),
        sold=looked_up(ref('ba_contract_hourly_sold_mw')),
        released=looked_up(ref('contract_hourly_released_mw')),
        used=looked_up(ref('contract_hourly_used_mw'))
    ) }}
)

select
    {{ grain() }},
    entitlement - sold - released - used as value
from operands
