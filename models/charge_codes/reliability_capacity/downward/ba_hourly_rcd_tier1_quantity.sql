-- BAHourlyRCDTier1Quantity
with operands as (
    {{ align(
        scheduled=ref('da_load_schedule'),
        metered=ref('ba_baa_metered_demand_quantity'),
        estimated=ref('ba_hourly_estimated_metered_demand_quantity'),
        supply=ref('ba_hourly_da_virtual_supply_award_quantity'),
        demand=ref('ba_hourly_da_virtual_demand_award_quantity'),
        has_virtuals=looked_up(ref('baa_virtual_awards_flag'))
    ) }}
)

select
    {{ grain() }},
    case when baa = 'CISO' or has_virtuals = 1 then greatest(0, metered + estimated - scheduled) else 0 end
    + greatest(0, abs(demand) - abs(supply)) as value
from operands
where baa = 'CISO' or has_virtuals = 1 or supply <> 0 or demand <> 0
