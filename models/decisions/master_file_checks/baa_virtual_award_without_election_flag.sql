-- BAAVirtualAwardWithoutElectionFlag
with operands as (
    {{ align(
        supply=rows_of(ref('ba_hourly_da_virtual_supply_award_quantity'), where="value <> 0"),
        demand=rows_of(ref('ba_hourly_da_virtual_demand_award_quantity'), where="value <> 0"),
        elected=looked_up(ref('baa_convergence_bidding_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where elected = 0 and baa <> 'CISO'
