-- BAAHourlyRUCBCRTier2Amount
with operands as (
    {{ align(
        cost=ref('baa_hourly_ruc_net_bcr_amount'),
        rate=ref('baa_hourly_ruc_bcr_tier1_rate'),
        quantity=ref('baa_hourly_ruc_bcr_tier1_quantity')
    ) }}
)

select
    {{ grain() }},
    cost - rate * quantity as value
from operands
