-- BAAHourlyRUCBCRAmount
with operands as (
    {{ align(
        uplift=ref('ba_hourly_resource_ruc_uplift_amount'),
        areas=ref('baa_market_area_flag'),
        netting=looked_up(ref('baa_daily_ruc_bcr_netting_ratio'))
    ) }}
)

select
    {{ grain() }},
    uplift * netting as value
from operands
