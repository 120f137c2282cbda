-- BAHourlyIFMBCRTier1Quantity
with operands as (
    {{ align(
        demand=ref('ba_hourly_ifm_demand_quantity'),
        supply=rows_of(ref('ba_hourly_resource_ifm_self_scheduled_quantity'), where="value > 0")
    ) }}
)

select
    {{ grain() }},
    greatest(0, demand - supply) as value
from operands
where baa = 'CISO'
