-- BAAEDAMHourlyNetImportTransferRatio
with operands as (
    {{ align(
        area_quantity=ref('baa_edam_hourly_net_import_quantity'),
        total_quantity=looked_up(ref('edam_hourly_net_import_quantity'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('area_quantity', 'total_quantity') }} as value
from operands
