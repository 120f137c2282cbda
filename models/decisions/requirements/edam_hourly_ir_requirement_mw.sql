-- EDAMHourlyIRRequirementMW
with operands as (
    {{ align(
        unbounded=ref('edam_hourly_unbounded_ir_requirement_mw'),
        lowest=looked_up(ref('edam_hourly_ir_lower_threshold_mw')),
        highest=looked_up(ref('edam_hourly_ir_upper_threshold_mw')),
        is_capped=has_row(ref('edam_hourly_ir_upper_threshold_mw'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_capped = 1 then least(highest, greatest(lowest, unbounded))
        else greatest(lowest, unbounded)
    end as value
from operands
