-- BA5MResourceTotalRTDManualDispatchEnergyQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_resource_rtd_manual_dispatch_energy_qty') }}
group by {{ grain() }}
