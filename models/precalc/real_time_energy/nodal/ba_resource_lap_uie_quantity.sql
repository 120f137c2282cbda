-- BAResourceLAPUIEQuantity
with operands as (
    {{ align(
        metered_nodes=rows_of(ref('ba_resource_baa_rt_meter_quantity'), where="apnode_type in ('DEFAULT', 'CUSTOM')"),
        uninstructed=looked_up(ref('settlement_interval_real_time_uie')),
        has_quantity=has_row(ref('settlement_interval_real_time_uie'))
    ) }}
)

select
    {{ grain() }},
    uninstructed as value
from operands
where (entity_type <> 'MSS' or mss_election = 'GROSS') and has_quantity = 1
