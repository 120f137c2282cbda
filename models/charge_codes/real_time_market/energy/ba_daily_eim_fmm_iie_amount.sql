-- BADailyEIMFMMIIEAmount
with operands as (
    {{ align(
        resources=rows_of(ref('ba_5m_resource_fmm_iie_amount'), where="baa <> 'CISO'"),
        transfers=rows_of(ref('ba_5m_tsr_fmm_amount'), where="baa <> 'CISO'"),
        hasp_reversals=rows_of(ref('ba_hourly_resource_hasp_reversal_amount'), where="baa <> 'CISO'")
    ) }}
)

select
    {{ grain() }},
    resources + transfers + hasp_reversals as value
from operands
