-- BAHourlyRCUTier1Quantity
with operands as (
    {{ align(
        scheduled=rows_of(ref('da_load_schedule'), where="baa = 'CISO'"),
        metered=rows_of(ref('ba_baa_metered_demand_quantity'), where="baa = 'CISO'"),
        supply=ref('ba_hourly_da_virtual_supply_award_quantity'),
        demand=ref('ba_hourly_da_virtual_demand_award_quantity')
    ) }}
)

select
    {{ grain() }},
    greatest(0, scheduled - metered) + greatest(0, abs(supply) - abs(demand)) as value
from operands
