-- BAAShadowRSEReadyFlag
with operands as (
    {{ align(
        areas=ref('baa_shadow_rse_area_flag'),
        lacks_forecast=looked_up(ref('baa_zone_hourly_missing_forecast_flag')),
        lacks_storage=looked_up(ref('ba_resource_missing_storage_input_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where lacks_forecast = 0 and lacks_storage = 0
