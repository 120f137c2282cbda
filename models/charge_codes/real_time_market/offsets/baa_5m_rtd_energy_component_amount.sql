-- BAA5MRTDEnergyComponentAmount
with operands as (
    {{ align(
        per=['pnode'],
        energy=ref('baa_nodal_5m_rtd_quantity'),
        price=looked_up(ref('nodal_5m_rtd_lmp')),
        losses=looked_up(ref('nodal_5m_rtd_mcl_price')),
        congestion=looked_up(ref('nodal_5m_rtd_mcc_price')),
        ghg=looked_up(ref('ghg_area_nodal_5m_rtd_applied_mgc_price')),
        by_hour=looked_up(ref('baa_nodal_5m_hourly_priced_quantity')),
        hourly_price=looked_up(ref('hourly_nodal_real_time_mec_price'))
    ) }}
)

select
    {{ grain() }},
    sum(-(energy - by_hour) * (price - losses - congestion - ghg) - by_hour * hourly_price) as value
from operands
group by {{ grain() }}
