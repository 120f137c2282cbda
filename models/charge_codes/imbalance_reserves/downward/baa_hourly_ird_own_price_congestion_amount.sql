-- BAAHourlyIRDOwnPriceCongestionAmount
with operands as (
    {{ align(
        per=ref('ba_hourly_resource_nodal_ird_mw'),
        award=ref('ba_hourly_resource_nodal_ird_mw'),
        node_price=looked_up(ref('hourly_nodal_ird_price'), missing='null'),
        own_price=looked_up(ref('ba_hourly_resource_specific_ird_price'), missing='null')
    ) }}
)

select
    {{ grain() }},
    sum(award * (node_price - own_price)) as value
from operands
where node_price is not null and own_price is not null
group by {{ grain() }}
