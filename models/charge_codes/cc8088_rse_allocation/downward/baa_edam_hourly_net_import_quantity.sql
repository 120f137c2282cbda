-- BAAEDAMHourlyNetImportQuantity
with operands as (
    {{ align(
        transfers=ref('ba_res_hourly_rse_net_import_quantity'),
        entities=ref('baa_edam_rse_entity_count')
    ) }}
)

select
    {{ grain() }},
    greatest(0, transfers) as value
from operands
where entities > 0
