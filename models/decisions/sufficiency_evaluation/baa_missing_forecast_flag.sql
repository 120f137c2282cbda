-- BAAMissingForecastFlag
with operands as (
    {{ align(
        offered=ref('ba_hourly_resource_rse_eligible_max_mw'),
        has_forecast=looked_up(ref('baa_shadow_rse_area_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where has_forecast = 0
