-- BA5MResourceIRDNoPayAmount
with operands as (
    {{ align(
        unavailable=ref('ba_5m_resource_ird_unavailable_mw'),
        award=looked_up(ref('ba_hourly_res_ird_schedule_quantity')),
        ramp_capable=looked_up(ref('ba_hourly_resource_ird_applied_ramp_capable_mw')),
        price=looked_up(ref('ba_hourly_resource_ird_price')),
        fmm_node=looked_up(ref('ba_15m_resource_fmm_frd_nodal_price'), missing='null'),
        fmm_area=looked_up(ref('baa_15m_fmm_frd_price')),
        rtd_node=looked_up(ref('ba_5m_resource_rtd_frd_nodal_price'), missing='null'),
        rtd_area=looked_up(ref('baa_5m_rtd_frd_price'))
    ) }}
),

priced as (
    select
        *,
        greatest(price, coalesce(fmm_node, fmm_area), coalesce(rtd_node, rtd_area)) as highest_price
    from operands
)

select
    {{ grain() }},
    {{ divide('least(unavailable, greatest(0, award - ramp_capable)) * highest_price', 12) }} as value
from priced
