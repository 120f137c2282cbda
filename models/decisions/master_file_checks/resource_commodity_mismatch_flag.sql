-- ResourceCommodityMismatchFlag
with operands as (
    {{ align(
        is_transfer=ref('tsr_registration_flag'),
        is_eligible=looked_up(ref('resource_rse_eligible_flag')),
        has_commodity=looked_up(ref('resource_rse_commodity_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_transfer = 1 and is_eligible <> has_commodity
