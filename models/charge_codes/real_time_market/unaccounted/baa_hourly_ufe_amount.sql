-- BAAHourlyUFEAmount
with operands as (
    {{ align(
        amount=ref('baa_5m_ufe_amount'),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    amount as value
from operands
