-- HourlyNodalAverageFMMLMP
with operands as (
    {{ align(
        prices=ref('nodal_15m_fmm_lmp')
    ) }}
)

select
    {{ grain() }},
    {{ divide('prices', 4) }} as value
from operands
