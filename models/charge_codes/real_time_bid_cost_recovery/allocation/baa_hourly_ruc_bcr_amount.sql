-- BAAHourlyRUCBCRAmount
with operands as (
    {{ align(
        uplift=ref('ba_hourly_resource_ruc_uplift_amount'),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    uplift as value
from operands
