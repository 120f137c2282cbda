-- BAResourceMissingStorageInputFlag
with operands as (
    {{ align(
        lowest=ref('ba_hourly_resource_rse_eligible_min_mw'),
        can_charge=has_row(ref('ba_hourly_resource_rse_eligible_min_mw'), where="value < 0 and resource_type = 'GEN'"),
        can_supply=has_row(ref('ba_hourly_resource_rse_eligible_max_mw'), where="value > 0"),
        has_capacity=has_row(ref('resource_storage_max_quantity')),
        has_initial=has_row(ref('resource_storage_initial_quantity'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where has_capacity <> has_initial or (can_charge = 1 and can_supply = 1 and has_capacity = 0)
