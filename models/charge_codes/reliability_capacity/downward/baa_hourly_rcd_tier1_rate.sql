-- BAAHourlyRCDTier1Rate
with operands as (
    {{ align(
        cost=ref('baa_hourly_rcd_cost_amount'),
        quantity=ref('baa_hourly_rcd_tier1_quantity'),
        procured=ref('baa_hourly_rcd_procured_mw')
    ) }}
)

select
    {{ grain() }},
    {{ divide('greatest(0, cost)', 'greatest(quantity, procured)') }} as value
from operands
