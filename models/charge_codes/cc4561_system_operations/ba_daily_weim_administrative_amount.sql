-- BADailyWEIMAdministrativeAmount
with operands as (
    {{ align(
        instructed=ref('ba_res_hourly_weim_instructed_quantity'),
        imbalance=ref('ba_res_hourly_weim_imbalance_quantity'),
        market_rate=looked_up(ref('caiso_weim_market_services_charge_rate')),
        operations_rate=looked_up(ref('caiso_weim_system_operations_charge_rate'))
    ) }}
)

select
    {{ grain() }},
    instructed * market_rate + imbalance * operations_rate as value
from operands
