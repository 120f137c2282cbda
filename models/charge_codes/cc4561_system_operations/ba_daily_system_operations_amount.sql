-- BADailySystemOperationsAmount
with operands as (
    {{ align(
        quantity=ref('ba_res_hourly_system_operations_quantity'),
        rate=looked_up(ref('caiso_gmc_system_operations_charge_rate'))
    ) }}
)

select
    {{ grain() }},
    quantity * rate as value
from operands
