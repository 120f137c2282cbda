-- BAANodalDayAheadLossHedgedMW
with operands as (
    {{ align(
        per=ref('contract_hourly_nodal_hedged_mw'),
        hedged=ref('contract_hourly_nodal_hedged_mw'),
        hedges_losses=looked_up(ref('contract_loss_provision_flag'))
    ) }}
)

select
    {{ grain() }},
    sum(hedged * hedges_losses) as value
from operands
group by {{ grain() }}
