-- BADailyRCDAmount
with operands as (
    {{ align(
        payments=ref('ba_hourly_resource_rcd_amount'),
        no_pay=ref('ba_5m_resource_rcd_no_pay_amount')
    ) }}
)

select
    {{ grain() }},
    payments + no_pay as value
from operands
