-- BABAAHourlyMarketServicesReliabilityCapacityQuantity
with operands as (
    {{ align(
        capacity_up=ref('ba_hourly_res_rcu_awarded_quantity'),
        capacity_down=ref('ba_hourly_res_rcd_awarded_quantity'),
        is_edam=looked_up(ref('ba_edam_entity_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_edam = 1 then capacity_up + capacity_down
        else 0
    end as value
from operands
where baa <> 'CISO'
