-- BAAHourlyIFMBCRAmount
with operands as (
    {{ align(
        uplift=ref('ba_hourly_resource_ifm_uplift_amount'),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    uplift as value
from operands
