-- GHGAreaHourlyMissingExportFlag
with operands as (
    {{ align(
        attributed=ref('ghg_area_hourly_outward_attribution_mw'),
        has_export=has_row(ref('ghg_area_hourly_net_export_mw'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where attributed > 0 and has_export = 0
