-- BA5MTSRSettledRTDQuantity
with operands as (
    {{ align(
        inflow=ref('ba_5m_tsr_rtd_energy_quantity'),
        settles_at_node=looked_up(ref('resource_etsr_elect_settlement_flag'), missing=1)
    ) }}
)

select
    {{ grain() }},
    inflow as value
from operands
where settles_at_node = 1
