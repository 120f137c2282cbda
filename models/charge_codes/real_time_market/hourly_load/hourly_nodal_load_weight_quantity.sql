-- HourlyNodalLoadWeightQuantity
with weights as (
    {% for changes in [ref('nodal_15m_fmm_load_change_quantity'), ref('nodal_5m_rtd_load_change_quantity')] %}
        select
            pnode,
            trading_hour,
            case when is_signed = 1 then changed else abs(changed) end as weight
        from (
            {{ align(
                per=changes,
                changed=changes,
                is_signed=looked_up(ref('hourly_nodal_signed_weights_flag'), missing='null')
            ) }}
        ) as operands
        where is_signed is not null
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    {{ grain() }},
    sum(weight) as value
from weights
group by {{ grain() }}
