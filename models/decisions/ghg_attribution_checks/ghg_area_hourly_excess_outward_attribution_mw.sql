-- GHGAreaHourlyExcessOutwardAttributionMW
with operands as (
    {{ align(
        attributed=ref('ghg_area_hourly_outward_attribution_mw'),
        committed=looked_up(ref('ghg_area_hourly_outward_contract_mw')),
        exported=looked_up(ref('ghg_area_hourly_net_export_mw')),
        has_export=has_row(ref('ghg_area_hourly_net_export_mw')),
        is_active=looked_up(ref('edam_hourly_ghg_export_limit_active_flag'))
    ) }}
)

select
    {{ grain() }},
    attributed - greatest(committed, exported) as value
from operands
where is_active = 1 and has_export = 1 and {{ exceeds('attributed', 'greatest(committed, exported)') }}
