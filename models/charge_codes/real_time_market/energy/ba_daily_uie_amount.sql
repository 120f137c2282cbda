-- BADailyUIEAmount
with operands as (
    {{ align(
        resources=rows_of(ref('ba_5m_resource_uie_amount'), where="baa = 'CISO'")
    ) }}
)

select
    {{ grain() }},
    resources as value
from operands
