-- BAHourlyResourceIRUPrice
with operands as (
    {{ align(
        per=['pnode'],
        awards=ref('ba_hourly_resource_nodal_iru_mw'),
        price=looked_up(ref('hourly_nodal_iru_price'))
    ) }}
)

select
    {{ grain() }},
    sum(price) as value
from operands
group by {{ grain() }}
