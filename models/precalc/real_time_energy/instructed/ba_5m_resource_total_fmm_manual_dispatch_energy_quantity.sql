-- BA5MResourceTotalFMMManualDispatchEnergyQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_resource_fmm_manual_dispatch_energy_qty') }}
group by {{ grain() }}
