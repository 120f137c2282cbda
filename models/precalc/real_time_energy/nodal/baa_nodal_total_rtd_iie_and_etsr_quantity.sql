-- BAANodalTotalRTDIIEandETSRQuantity
with operands as (
    {{ align(
        resources=ref('baa_nodal_total_rtd_iie_quantity'),
        transfers=ref('baa_nodal_etsr_total_rtd_iie_quantity')
    ) }}
)

select
    {{ grain() }},
    resources + transfers as value
from operands
