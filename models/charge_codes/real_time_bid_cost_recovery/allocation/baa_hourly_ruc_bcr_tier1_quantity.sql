-- BAAHourlyRUCBCRTier1Quantity
with operands as (
    {{ align(
        quantity=ref('ba_hourly_ruc_bcr_tier1_quantity'),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    quantity as value
from operands
