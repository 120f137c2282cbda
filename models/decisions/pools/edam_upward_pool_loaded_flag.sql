-- EDAMUpwardPoolLoadedFlag
with operands as (
    {{ align(
        loaded=ref('baa_hourly_edam_upward_pool_flag')
    ) }}
)

select 1 as value
from operands
