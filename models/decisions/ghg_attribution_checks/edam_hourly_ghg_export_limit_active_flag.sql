-- EDAMHourlyGHGExportLimitActiveFlag
with operands as (
    {{ align(
        attributed=ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'),
        failed=looked_up(ref('baa_hourly_ghg_area_failure_flag')),
        is_enabled=looked_up(ref('edam_hourly_ghg_export_constraint_flag'), missing=1)
    ) }}
)

select
    {{ grain() }},
    is_enabled * (1 - failed) as value
from operands
