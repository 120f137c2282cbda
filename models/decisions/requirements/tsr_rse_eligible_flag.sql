-- TSRRSEEligibleFlag
with operands as (
    {{ align(
        is_eligible=ref('tsr_rse_service_flag')
    ) }}
)

select
    {{ grain() }},
    is_eligible as value
from operands
