-- NodalIRUNetDemandMW
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_nodal_iru_net_demand_mw') }}
group by {{ grain() }}
