-- BAAHourlyIRUCongestionCostAmount
with operands as (
    {{ align(
        per=['pnode'],
        net_demand=ref('baa_nodal_iru_net_demand_mw'),
        price=looked_up(ref('hourly_nodal_iru_mcc_price'))
    ) }}
)

select
    {{ grain() }},
    sum(net_demand * price) as value
from operands
group by {{ grain() }}
