-- BADailyRTDIIEAmount
with operands as (
    {{ align(
        resources=rows_of(ref('ba_5m_resource_rtd_iie_amount'), where="baa = 'CISO'"),
        transfers=rows_of(ref('ba_5m_tsr_rtd_amount'), where="baa = 'CISO'")
    ) }}
)

select
    {{ grain() }},
    resources + transfers as value
from operands
