-- BAAHourlyNetExportLimitMW
with operands as (
    {{ align(
        is_active=ref('baa_hourly_net_export_constraint_flag'),
        is_enabled=looked_up(ref('edam_net_export_constraint_flag'), missing=1),
        eligible=looked_up(ref('baa_hourly_rse_eligible_supply_mw')),
        ineligible=looked_up(ref('baa_hourly_ineligible_supply_mw')),
        confidence=looked_up(ref('baa_hourly_confidence_factor')),
        obligation=looked_up(ref('baa_hourly_rse_net_requirement_mw'), where="service not in ('IRD', 'REG_DOWN')"),
        margin=looked_up(ref('baa_hourly_reliability_margin_mw')),
        moved=looked_up(ref('baa_hourly_rse_movement_mw'), where="service in ('ENERGY', 'IRU')")
    ) }}
)

select
    {{ grain() }},
    greatest(eligible + confidence * ineligible - obligation - margin, -moved, 0) as value
from operands
where is_active = 1 and is_enabled = 1
