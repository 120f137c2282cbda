-- BA5MMeasuredDemandAllocationRatio
with operands as (
    {{ align(
        demand=ref('ba_5m_measured_demand_quantity'),
        is_entity=ref('baa_entity_sc_flag'),
        area_demand=looked_up(ref('baa_5m_measured_demand_quantity'))
    ) }}
)

select
    {{ grain() }},
    case
        when baa = 'CISO' then {{ divide('demand', 'area_demand') }}
        else is_entity
    end as value
from operands
where (baa = 'CISO' and demand > 0) or (baa <> 'CISO' and is_entity = 1)
