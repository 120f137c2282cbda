-- BAHourlyIFMBCRTier1Quantity
with operands as (
    {{ align(
        demand=ref('ba_hourly_ifm_demand_quantity'),
        supply=rows_of(ref('ba_hourly_resource_day_ahead_quantity'), where="resource_type in ('GEN', 'ITIE')"),
        virtual_supply=ref('ba_hourly_da_virtual_supply_award_quantity')
    ) }}
)

select
    {{ grain() }},
    greatest(0, demand - supply - abs(virtual_supply)) as value
from operands
where baa = 'CISO'
