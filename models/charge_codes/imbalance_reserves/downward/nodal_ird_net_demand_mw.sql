-- NodalIRDNetDemandMW
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_nodal_ird_net_demand_mw') }}
group by {{ grain() }}
