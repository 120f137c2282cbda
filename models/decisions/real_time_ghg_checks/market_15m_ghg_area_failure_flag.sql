-- Market15MGHGAreaFailureFlag
with operands as (
    {{ align(
        failed=ref('baa_15m_ghg_area_failure_flag')
    ) }}
)

select
    {{ grain() }},
    failed as value
from operands
