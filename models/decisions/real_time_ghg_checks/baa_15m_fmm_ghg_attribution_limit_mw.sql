-- BAA15MFMMGHGAttributionLimitMW
with operands as (
    {{ align(
        exported=ref('baa_15m_fmm_net_export_mw'),
        reference_export=looked_up(ref('baa_hourly_reference_net_export_mw')),
        committed=looked_up(ref('ba_hourly_resource_ghg_contract_mw')),
        is_overlapping=looked_up(ref('baa_real_time_ghg_overlap_flag')),
        failed=looked_up(ref('market_15m_ghg_area_failure_flag')),
        is_enabled=looked_up(ref('weim_ghg_export_constraint_flag'), missing=1)
    ) }}
)

select
    {{ grain() }},
    greatest(committed, exported - reference_export) as value
from operands
where is_enabled = 1 and failed = 0 and is_overlapping = 0
