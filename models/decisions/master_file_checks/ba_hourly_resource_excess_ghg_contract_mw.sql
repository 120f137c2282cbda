-- BAHourlyResourceExcessGHGContractMW
with operands as (
    {{ align(
        committed=ref('ba_hourly_resource_ghg_contract_mw'),
        pmax=looked_up(ref('resource_pmax_mw')),
        has_pmax=has_row(ref('resource_pmax_mw'))
    ) }}
)

select
    {{ grain() }},
    committed - pmax as value
from operands
where has_pmax = 1 and {{ exceeds('committed', 'pmax') }}
