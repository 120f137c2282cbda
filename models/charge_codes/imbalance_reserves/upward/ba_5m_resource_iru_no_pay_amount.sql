-- BA5MResourceIRUNoPayAmount
with operands as (
    {{ align(
        unavailable=ref('ba_5m_resource_iru_unavailable_mw'),
        award=looked_up(ref('ba_hourly_res_iru_schedule_quantity')),
        ramp_capable=looked_up(ref('ba_hourly_resource_iru_applied_ramp_capable_mw')),
        price=looked_up(ref('ba_hourly_resource_iru_price')),
        fmm_node=looked_up(ref('ba_15m_resource_fmm_fru_nodal_price'), missing='null'),
        fmm_area=looked_up(ref('baa_15m_fmm_fru_price')),
        rtd_node=looked_up(ref('ba_5m_resource_rtd_fru_nodal_price'), missing='null'),
        rtd_area=looked_up(ref('baa_5m_rtd_fru_price'))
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
