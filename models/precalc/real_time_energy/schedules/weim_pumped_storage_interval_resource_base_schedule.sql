-- WEIMPumpedStorageIntervalResourceBaseSchedule
select
    {{ grain() }},
    value
from {{ ref('ba_res_base_schedule_energy_conversion') }}
where resource_type = 'LOAD' and component_subtype = 'PL'
