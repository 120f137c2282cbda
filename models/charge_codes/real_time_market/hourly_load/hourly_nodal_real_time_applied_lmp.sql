-- HourlyNodalRealTimeAppliedLMP
with operands as (
    {{ align(
        loaded=ref('hourly_nodal_real_time_lmp'),
        mean=ref('hourly_nodal_real_time_mean_lmp'),
        is_loaded=has_row(ref('hourly_nodal_real_time_lmp'))
    ) }}
)

select
    {{ grain() }},
    case when is_loaded = 1 then loaded else mean end as value
from operands
