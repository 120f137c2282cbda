-- BAANodalDayAheadEnergyComponentAmount
with operands as (
    {{ align(
        energy=ref('baa_nodal_day_ahead_quantity'),
        price=looked_up(ref('hourly_nodal_day_ahead_lmp')),
        losses=looked_up(ref('hourly_nodal_day_ahead_mcl_price')),
        congestion=looked_up(ref('hourly_nodal_day_ahead_mcc_price')),
        ghg=looked_up(ref('ghg_area_hourly_nodal_day_ahead_applied_mgc_price'))
    ) }}
)

select
    {{ grain() }},
    -energy * (price - losses - congestion - ghg) as value
from operands
