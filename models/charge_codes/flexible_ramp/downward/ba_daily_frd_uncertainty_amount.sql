-- BADailyFRDUncertaintyAmount
with operands as (
    {{ align(
        payments=ref('ba_5m_resource_frd_uncertainty_amount'),
        no_pay=ref('ba_5m_resource_frd_uncertainty_no_pay_amount')
    ) }}
)

select
    {{ grain() }},
    payments + no_pay as value
from operands
