-- BAAHourlyIFMBCRTier2Amount
with operands as (
    {{ align(
        cost=ref('baa_hourly_ifm_net_bcr_amount'),
        rate=ref('baa_hourly_ifm_bcr_tier1_rate'),
        quantity=ref('baa_hourly_ifm_bcr_tier1_quantity')
    ) }}
)

select
    {{ grain() }},
    cost - rate * quantity as value
from operands
