-- ISO5MRTDMPMMarginalPrice
with operands as (
    {{ align(
        cost=rows_of(ref('baa_5m_rtd_mpm_marginal_price'), where="baa = 'CISO'")
    ) }}
)

select
    {{ grain() }},
    cost as value
from operands
