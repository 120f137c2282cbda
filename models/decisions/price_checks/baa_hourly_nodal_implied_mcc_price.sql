-- BAAHourlyNodalImpliedMCCPrice
select
    {{ grain() }},
    -sum(value * factor) as value
from ({{ with_shift_factors(ref('baa_hourly_constraint_shadow_price')) }}) as terms
group by {{ grain() }}
