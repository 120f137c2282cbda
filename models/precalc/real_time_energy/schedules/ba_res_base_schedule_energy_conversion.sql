-- BAResBaseScheduleEnergyConversion
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_res_base_schedule_energy') }}
group by {{ grain() }}
