-- BAHourlyResourceImportHASPReversalMW
with operands as (
    {{ align(
        reduction=ref('ba_hourly_resource_import_hasp_reduction_mw'),
        untagged=ref('ba_hourly_resource_import_hasp_untagged_mw')
    ) }}
)

select
    {{ grain() }},
    least(reduction, untagged) as value
from operands
