-- TSRHourlyRCUTransferRevenueAmount
with operands as (
    {{ align(
        per=ref('ba_hourly_tsr_rcu_transfer_mw'),
        inflow=ref('ba_hourly_tsr_rcu_transfer_mw'),
        own_price=looked_up(ref('baa_hourly_rcu_price')),
        other_price=looked_up(ref('counter_baa_hourly_rcu_price'))
    ) }}
)

select
    {{ grain() }},
    sum(inflow * (own_price - other_price)) as value
from operands
group by {{ grain() }}
