-- BABAAHourlyMarketServicesImbalanceReserveQuantity
with operands as (
    {{ align(
        reserve_up=ref('ba_hourly_res_iru_schedule_quantity'),
        reserve_down=ref('ba_hourly_res_ird_schedule_quantity'),
        is_edam=looked_up(ref('ba_edam_entity_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_edam = 1 then reserve_up + reserve_down
        else 0
    end as value
from operands
where baa <> 'CISO'
