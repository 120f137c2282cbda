-- BA15MResourceFMMFRDDeviationMW
with operands as (
    {{ align(
        fmm=ref('ba_15m_resource_fmm_frd_award_mw'),
        day_ahead=ref('ba_hourly_resource_ird_applied_ramp_capable_mw')
    ) }}
)

select
    {{ grain() }},
    fmm - day_ahead as value
from operands
