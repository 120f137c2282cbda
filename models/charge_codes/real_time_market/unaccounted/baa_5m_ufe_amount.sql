-- BAA5MUFEAmount
with operands as (
    {{ align(
        energy=ref('baa_5m_ufe_quantity'),
        price=looked_up(ref('baa_hourly_real_time_applied_lap_price'))
    ) }}
)

select
    {{ grain() }},
    energy * price as value
from operands
