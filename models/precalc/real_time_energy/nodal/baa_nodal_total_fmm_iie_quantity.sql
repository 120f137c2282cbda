-- BAANodalTotalFMMIIEQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_resource_nodal_fmm_iie_quantity') }}
group by {{ grain() }}
