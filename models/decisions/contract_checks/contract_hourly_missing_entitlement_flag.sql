-- ContractHourlyMissingEntitlementFlag
with operands as (
    {{ align(
        used=ref('contract_hourly_used_mw'),
        sold=ref('ba_contract_hourly_sold_mw'),
        released=ref('contract_hourly_released_mw'),
        has_entitlement=has_row(ref('contract_hourly_entitlement_mw'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where has_entitlement = 0
