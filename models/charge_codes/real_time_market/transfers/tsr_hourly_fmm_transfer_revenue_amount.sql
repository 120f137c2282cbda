-- TSRHourlyFMMTransferRevenueAmount
with operands as (
    {{ align(
        per=ref('ba_5m_tsr_fmm_energy_quantity'),
        inflow=ref('ba_5m_tsr_fmm_energy_quantity'),
        own_price=looked_up(ref('baa_15m_fmm_applied_mec_price')),
        other_price=looked_up(ref('counter_baa_15m_fmm_mec_price'))
    ) }}
)

select
    {{ grain() }},
    sum(inflow * (own_price - other_price)) as value
from operands
group by {{ grain() }}
