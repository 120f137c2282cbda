-- HourlyNodalRealTimeMECPrice
with operands as (
    {{ align(
        price=ref('hourly_nodal_real_time_applied_lmp'),
        losses=looked_up(ref('hourly_nodal_real_time_mcl_price')),
        congestion=looked_up(ref('hourly_nodal_real_time_mcc_price')),
        ghg=looked_up(ref('ghg_area_hourly_nodal_real_time_mgc_price'))
    ) }}
)

select
    {{ grain() }},
    price - losses - congestion - ghg as value
from operands
