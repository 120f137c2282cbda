-- TSRHourlyRTDTransferRevenueAmount
with operands as (
    {{ align(
        per=ref('ba_5m_tsr_rtd_energy_quantity'),
        inflow=ref('ba_5m_tsr_rtd_energy_quantity'),
        own_price=looked_up(ref('baa_5m_rtd_applied_mec_price')),
        other_price=looked_up(ref('counter_baa_5m_rtd_mec_price'))
    ) }}
)

select
    {{ grain() }},
    sum(inflow * (own_price - other_price)) as value
from operands
group by {{ grain() }}
