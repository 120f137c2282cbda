-- BAResourceInsideGHGContractFlag
with operands as (
    {{ align(
        committed=ref('ba_hourly_resource_ghg_contract_mw'),
        is_inside=looked_up(ref('ba_resource_ghg_inside_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where committed > 0 and is_inside = 1
