-- BAAHourlyMissingIRRequirementFlag
with operands as (
    {{ align(
        areas=ref('baa_shadow_rse_area_flag'),
        has_upward=has_row(ref('baa_hourly_ir_requirement_mw'), where="service = 'IRU'"),
        has_downward=has_row(ref('baa_hourly_ir_requirement_mw'), where="service = 'IRD'")
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where has_upward = 0 or has_downward = 0
