-- ContractHourlyCreditAmount
with operands as (
    {{ align(
        per=ref('contract_hourly_nodal_hedged_mw'),
        hedged=ref('contract_hourly_nodal_hedged_mw'),
        congestion=looked_up(ref('hourly_nodal_day_ahead_mcc_price')),
        losses=looked_up(ref('hourly_nodal_day_ahead_mcl_price')),
        hedges_losses=looked_up(ref('contract_loss_provision_flag'))
    ) }}
)

select
    {{ grain() }},
    sum(hedged * (congestion + hedges_losses * losses)) as value
from operands
group by {{ grain() }}
