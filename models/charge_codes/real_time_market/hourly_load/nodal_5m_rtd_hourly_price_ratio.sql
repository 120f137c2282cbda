-- Nodal5MRTDHourlyPriceRatio
with operands as (
    {{ align(
        has_load=rows_of(ref('ba_resource_pricing_node_flag'), where="value = 1 and resource_type = 'LOAD'"),
        changed=looked_up(ref('nodal_5m_rtd_load_change_quantity')),
        is_signed=looked_up(ref('hourly_nodal_signed_weights_flag')),
        total=looked_up(ref('hourly_nodal_load_weight_quantity'))
    ) }}
)

select
    {{ grain() }},
    case
        when total = 0 then {{ divide(1, 12) }}
        else {{ divide('case when is_signed = 1 then changed else abs(changed) end', 'total') }}
    end as value
from operands
