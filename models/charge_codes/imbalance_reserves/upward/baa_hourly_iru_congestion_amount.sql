-- BAAHourlyIRUCongestionAmount
with operands as (
    {{ align(
        per=['pnode'],
        price=ref('baa_hourly_nodal_iru_mcc_price'),
        net_demand=looked_up(ref('nodal_iru_net_demand_mw'))
    ) }}
)

select
    {{ grain() }},
    sum(net_demand * price) as value
from operands
group by {{ grain() }}
