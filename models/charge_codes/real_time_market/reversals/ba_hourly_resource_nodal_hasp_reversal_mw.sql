-- BAHourlyResourceNodalHASPReversalMW
with operands as (
    {{ align(
        at_node=rows_of(ref('ba_resource_pricing_node_flag'), where="value = 1 and resource_type in ('ITIE', 'ETIE')"),
        imports=looked_up(ref('ba_hourly_resource_import_hasp_reversal_mw')),
        exports=looked_up(ref('ba_hourly_resource_export_hasp_reversal_mw'))
    ) }}
)

select
    {{ grain() }},
    imports - exports as value
from operands
where imports + exports <> 0
