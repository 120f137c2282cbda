-- BAAHourlyRCUTier1Rate
with operands as (
    {{ align(
        cost=ref('baa_hourly_rcu_cost_amount'),
        quantity=ref('baa_hourly_rcu_tier1_quantity'),
        procured=ref('baa_hourly_rcu_procured_mw')
    ) }}
)

select
    {{ grain() }},
    {{ divide('greatest(0, cost)', 'greatest(quantity, procured)') }} as value
from operands
