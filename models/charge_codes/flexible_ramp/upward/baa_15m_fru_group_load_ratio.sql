-- BAA15MFRUGroupLoadRatio
with operands as (
    {{ align(
        is_member=ref('baa_15m_fru_group_flag'),
        demand=looked_up(ref('baa_hourly_metered_demand_quantity')),
        group_demand=looked_up(ref('group_15m_fru_load_quantity'))
    ) }}
)

select
    {{ grain() }},
    is_member * {{ divide('demand', 'group_demand') }} as value
from operands
