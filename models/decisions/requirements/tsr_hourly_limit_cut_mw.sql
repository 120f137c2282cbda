-- TSRHourlyLimitCutMW
with operands as (
    {{ align(
        submitted=ref('tsr_hourly_submitted_limit_mw'),
        agreed=looked_up(ref('tsr_hourly_limit_mw'))
    ) }}
)

select
    {{ grain() }},
    abs(submitted) - abs(agreed) as value
from operands
where {{ exceeds('abs(submitted)', 'abs(agreed)') }}
