-- BAAHourlyRUCBCRTier1Rate
with operands as (
    {{ align(
        cost=ref('baa_hourly_ruc_net_bcr_amount'),
        quantity=ref('baa_hourly_ruc_bcr_tier1_quantity'),
        procured=ref('baa_hourly_rcu_procured_mw')
    ) }}
)

select
    {{ grain() }},
    {{ divide('cost', 'greatest(quantity, procured)') }} as value
from operands
