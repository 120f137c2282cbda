-- BAHourlyResourceRCDPrice
with operands as (
    {{ align(
        per=['pnode'],
        awards=ref('ba_hourly_resource_nodal_rcd_mw'),
        price=looked_up(ref('hourly_nodal_rcd_price'))
    ) }}
)

select
    {{ grain() }},
    sum(price) as value
from operands
group by {{ grain() }}
