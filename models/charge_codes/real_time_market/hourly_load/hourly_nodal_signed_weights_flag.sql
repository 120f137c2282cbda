-- HourlyNodalSignedWeightsFlag
with terms as (
    {% for changes, prices in [
        (ref('nodal_15m_fmm_load_change_quantity'), ref('nodal_15m_fmm_lmp')),
        (ref('nodal_5m_rtd_load_change_quantity'), ref('nodal_5m_rtd_lmp'))
    ] %}
        select
            pnode,
            trading_hour,
            changed,
            price
        from ({{ align(per=changes, changed=changes, price=looked_up(prices, missing='null')) }}) as operands
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    {{ grain() }},
    case
        when
            {{ is_material('sum(changed)') }}
            and {{ divide('sum(changed * price)', 'sum(changed)') }} between min(price) - 1e-9 and max(price) + 1e-9
            then 1
        else 0
    end as value
from terms
group by {{ grain() }}
having {{ is_material('sum(abs(changed))') }}
