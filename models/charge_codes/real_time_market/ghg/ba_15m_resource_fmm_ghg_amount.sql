-- BA15MResourceFMMGHGAmount
with operands as (
    {{ align(
        fmm=ref('ba_15m_resource_fmm_ghg_attribution_mw'),
        day_ahead=ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'),
        price=looked_up(ref('ghg_area_15m_fmm_applied_price'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('-(fmm - day_ahead) * price', 4) }} as value
from operands
