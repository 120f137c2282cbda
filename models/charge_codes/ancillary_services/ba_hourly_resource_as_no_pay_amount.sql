-- BAHourlyResourceASNoPayAmount
with operands as (
    {{ align(
        unavailable=rows_of(ref('ba_hourly_resource_as_unavailable_mw'), where="baa = 'CISO'"),
        award=looked_up(ref('ba_hourly_resource_day_ahead_as_award_mw')),
        price=looked_up(ref('ba_hourly_resource_day_ahead_as_price'))
    ) }}
)

select
    {{ grain() }},
    least(unavailable, award) * price as value
from operands
