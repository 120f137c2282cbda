-- BAAZoneDRPerformanceFactor
with operands as (
    {{ align(
        zones=ref('baa_zone_5m_submitted_dr_adjustment_mw'),
        submitted=looked_up(ref('baa_zone_submitted_dr_performance_factor'), missing=1),
        overriding=looked_up(ref('baa_zone_override_dr_performance_factor')),
        is_overridden=has_row(ref('baa_zone_override_dr_performance_factor'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_overridden = 1 then overriding
        else submitted
    end as value
from operands
