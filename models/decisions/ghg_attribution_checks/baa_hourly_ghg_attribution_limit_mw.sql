-- BAAHourlyGHGAttributionLimitMW
with operands as (
    {{ align(
        attributed=ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'),
        committed=looked_up(ref('ba_hourly_resource_ghg_contract_mw')),
        eligible=looked_up(ref('baa_hourly_eligible_ghg_export_mw')),
        exported=looked_up(ref('baa_hourly_day_ahead_net_export_mw'), where="service = 'ENERGY'"),
        is_overlapping=looked_up(ref('baa_day_ahead_ghg_overlap_flag')),
        is_active=looked_up(ref('edam_hourly_ghg_export_limit_active_flag'))
    ) }}
)

select
    {{ grain() }},
    greatest(committed, eligible, exported) as value
from operands
where is_active = 1 and is_overlapping = 0
