-- BA5MResourceIRUNoPayAmount
with operands as (
    {{ align(
        unavailable=ref('ba_5m_resource_iru_unavailable_mw'),
        award=looked_up(ref('ba_hourly_res_iru_schedule_quantity')),
        price=looked_up(ref('ba_hourly_resource_iru_price')),
        fmm_price=looked_up(ref('baa_15m_fmm_fru_price')),
        rtd_price=looked_up(ref('baa_5m_rtd_fru_price'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('least(unavailable, award) * greatest(price, fmm_price, rtd_price)', 12) }} as value
from operands
