-- BAHourlyMarketServicesImbalanceReserveQuantity
with operands as (
    {{ align(
        reserve_up=ref('ba_hourly_res_iru_schedule_quantity'),
        reserve_down=ref('ba_hourly_res_ird_schedule_quantity')
    ) }}
)

select
    {{ grain() }},
    reserve_up + reserve_down as value
from operands
where baa = 'CISO'
