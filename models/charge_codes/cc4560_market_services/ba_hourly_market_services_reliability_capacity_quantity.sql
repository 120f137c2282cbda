-- BAHourlyMarketServicesReliabilityCapacityQuantity
with operands as (
    {{ align(
        capacity_up=ref('ba_hourly_res_rcu_awarded_quantity'),
        capacity_down=ref('ba_hourly_res_rcd_awarded_quantity')
    ) }}
)

select
    {{ grain() }},
    capacity_up + capacity_down as value
from operands
where baa = 'CISO'
