-- BAResourceNodalRTDIIEQuantity
with operands as (
    {{ align(
        metered_nodes=ref('ba_resource_baa_rt_meter_quantity'),
        instructed=looked_up(ref('ba_resource_total_rtd_iie_quantity')),
        has_quantity=has_row(ref('ba_resource_total_rtd_iie_quantity'))
    ) }}
)

select
    {{ grain() }},
    instructed as value
from operands
where (entity_type <> 'MSS' or mss_election = 'GROSS') and has_quantity = 1
