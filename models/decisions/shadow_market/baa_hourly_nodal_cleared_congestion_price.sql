-- BAAHourlyNodalClearedCongestionPrice
with flows (scenario, service, direction) as (
    values
    ('ENERGY', 'ENERGY', 1),
    ('IRU', 'ENERGY', 1),
    ('IRD', 'ENERGY', 1),
    ('IRU', 'IRU', 1),
    ('IRD', 'IRD', -1),
    ('RUC', 'RCU', 1),
    ('RUC', 'RCD', -1)
)

select
    terms.baa,
    terms.pnode,
    flows.service,
    terms.trading_hour,
    -sum(flows.direction * terms.value * terms.factor) as value
from ({{ with_shift_factors(ref('baa_hourly_constraint_cleared_price')) }}) as terms
inner join flows on terms.service = flows.scenario
inner join {{ ref('baa_cleared_node_flag') }} as nodes on terms.pnode = nodes.pnode
group by terms.baa, terms.pnode, flows.service, terms.trading_hour
