-- BAHourlyResourceRCUPrice
with operands as (
    {{ align(
        per=['pnode'],
        awards=ref('ba_hourly_resource_nodal_rcu_mw'),
        price=looked_up(ref('hourly_nodal_rcu_price')),
        has_own_price=has_row(ref('ba_hourly_resource_specific_rcu_price'))
    ) }}
)

select
    {{ grain() }},
    sum(price) as value
from operands
where has_own_price = 0
group by {{ grain() }}
union all
select
    {{ grain() }},
    value
from {{ ref('ba_hourly_resource_specific_rcu_price') }}
