-- BAA5MUFEAmount
with operands as (
    {{ align(
        energy=ref('baa_5m_ufe_quantity'),
        price=looked_up(ref('baa_5m_rtd_applied_lap_price'))
    ) }}
)

select
    {{ grain() }},
    energy * price as value
from operands
