-- BAAHourlyIRUTier1Rate
with operands as (
    {{ align(
        cost=ref('baa_hourly_iru_cost_amount'),
        quantity=ref('baa_hourly_iru_tier1_quantity'),
        procured=ref('baa_hourly_iru_procured_mw')
    ) }}
)

select
    {{ grain() }},
    {{ divide('greatest(0, cost)', 'greatest(quantity, procured)') }} as value
from operands
