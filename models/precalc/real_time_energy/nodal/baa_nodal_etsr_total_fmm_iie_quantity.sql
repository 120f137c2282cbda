-- BAANodalETSRTotalFMMIIEQuantity
with operands as (
    {{ align(
        per=['business_associate', 'resource'],
        incoming=ref('baa_resource_settlement_interval_fmm_eim_transfer_to_quantity'),
        outgoing=ref('baa_resource_settlement_interval_fmm_eim_transfer_from_quantity'),
        settles_at_node=looked_up(ref('resource_etsr_elect_settlement_flag'), missing=1)
    ) }}
)

select
    {{ grain() }},
    sum(settles_at_node * (incoming - outgoing)) as value
from operands
group by {{ grain() }}
