-- BADailyVirtualLiquidationAmount
with operands as (
    {{ align(
        per=ref('ba_5m_nodal_virtual_liquidation_quantity'),
        reversed=ref('ba_5m_nodal_virtual_liquidation_quantity'),
        price=looked_up(ref('nodal_15m_fmm_lmp'))
    ) }}
)

select
    {{ grain() }},
    sum(-reversed * price) as value
from operands
group by {{ grain() }}
