-- BAA15MShadowFlexShortfallMW
{% set upward = "service = 'FRU'" %}

with operands as (
    {{ align(
        per=['area_group'],
        members=rows_of(ref('baa_15m_flex_group_flag'), where=upward ~ " and area_group <> 'POOL'"),
        shortfall=looked_up(ref('group_15m_flex_failure_mw'), where=upward),
        passed=looked_up(ref('baa_15m_shadow_flex_pass_flag'), where=upward)
    ) }}
)

select
    {{ grain() }},
    {{ divide('shortfall', 'count(*) over (partition by area_group, trading_hour, trading_interval)') }} as value
from operands
where passed = 0
