-- BAA5MEIMTransferRSRCFromTaggedQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_baa_transfer_system_resource_rtd_energy_from_qty') }}
group by {{ grain() }}
