-- BAAVirtualAwardsFlag
with operands as (
    {{ align(
        areas=ref('baa_market_area_flag'),
        supply=rows_of(ref('ba_hourly_da_virtual_supply_award_quantity'), where="value <> 0"),
        demand=rows_of(ref('ba_hourly_da_virtual_demand_award_quantity'), where="value <> 0"),
        has_supply=has_row(ref('ba_hourly_da_virtual_supply_award_quantity'), where="value <> 0"),
        has_demand=has_row(ref('ba_hourly_da_virtual_demand_award_quantity'), where="value <> 0")
    ) }}
)

select
    {{ grain() }},
    greatest(has_supply, has_demand) as value
from operands
