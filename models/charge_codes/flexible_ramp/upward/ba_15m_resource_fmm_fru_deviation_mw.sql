-- BA15MResourceFMMFRUDeviationMW
with operands as (
    {{ align(
        fmm=ref('ba_15m_resource_fmm_fru_award_mw'),
        day_ahead=ref('ba_hourly_resource_iru_applied_ramp_capable_mw')
    ) }}
)

select
    {{ grain() }},
    fmm - day_ahead as value
from operands
