-- BA5MResourceFRUUncertaintyAmount
with operands as (
    {{ align(
        fmm=ref('ba_15m_resource_fmm_fru_deviation_mw'),
        rtd=ref('ba_5m_resource_rtd_fru_deviation_mw'),
        fmm_price=looked_up(ref('baa_15m_fmm_fru_price')),
        rtd_price=looked_up(ref('baa_5m_rtd_fru_price'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('-(fmm * fmm_price + rtd * rtd_price)', 12) }} as value
from operands
