-- NodalTotalFMMIIEQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_nodal_total_fmm_iie_and_etsr_quantity') }}
group by {{ grain() }}
