-- BAHourlyResourceDayAheadASAmount
with operands as (
    {{ align(
        award=rows_of(ref('ba_hourly_resource_day_ahead_as_award_mw'), where="baa = 'CISO'"),
        price=looked_up(ref('ba_hourly_resource_day_ahead_as_price'))
    ) }}
)

select
    {{ grain() }},
    -award * price as value
from operands
