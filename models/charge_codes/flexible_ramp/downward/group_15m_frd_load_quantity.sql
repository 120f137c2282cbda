-- Group15MFRDLoadQuantity
with operands as (
    {{ align(
        per=['baa'],
        is_member=ref('baa_15m_frd_group_flag'),
        demand=looked_up(ref('baa_hourly_metered_demand_quantity'))
    ) }}
)

select
    {{ grain() }},
    sum(is_member * demand) as value
from operands
group by {{ grain() }}
