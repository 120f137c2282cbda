-- BAAHourlyIFMBCRTier1Rate
with operands as (
    {{ align(
        cost=ref('baa_hourly_ifm_net_bcr_amount'),
        quantity=ref('baa_hourly_ifm_bcr_tier1_quantity'),
        procured=ref('baa_hourly_ifm_committed_quantity')
    ) }}
)

select
    {{ grain() }},
    {{ divide('cost', 'greatest(quantity, procured)') }} as value
from operands
