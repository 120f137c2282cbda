-- BAAHourlyGrossImportScheduleMW
with operands as (
    {{ align(
        imports=ref('ba_hourly_resource_taggable_import_mw'),
        transfers=ref('ba_baa_transfer_system_resource_da_energy_transfer_to_qty')
    ) }}
)

select
    {{ grain() }},
    imports + transfers as value
from operands
