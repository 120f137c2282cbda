-- BADailyIRDAmount
with operands as (
    {{ align(
        payments=ref('ba_hourly_resource_ird_amount'),
        no_pay=ref('ba_5m_resource_ird_no_pay_amount')
    ) }}
)

select
    {{ grain() }},
    payments + no_pay as value
from operands
