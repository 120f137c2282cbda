-- BAANodalTotalFMMIIEandETSRQuantity
with operands as (
    {{ align(
        resources=ref('baa_nodal_total_fmm_iie_quantity'),
        transfers=ref('baa_nodal_etsr_total_fmm_iie_quantity')
    ) }}
)

select
    {{ grain() }},
    resources + transfers as value
from operands
