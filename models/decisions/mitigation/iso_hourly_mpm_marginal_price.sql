-- ISOHourlyMPMMarginalPrice
with operands as (
    {{ align(
        cost=rows_of(ref('baa_hourly_mpm_marginal_price'), where="baa = 'CISO'")
    ) }}
)

select
    {{ grain() }},
    cost as value
from operands
