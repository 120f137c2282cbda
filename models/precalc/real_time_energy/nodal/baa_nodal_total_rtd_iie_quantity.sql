-- BAANodalTotalRTDIIEQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_resource_nodal_rtd_iie_quantity') }}
group by {{ grain() }}
