-- BAHourlyResourceDayAheadGHGAmount
with operands as (
    {{ align(
        attributed=ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'),
        price=looked_up(ref('ghg_area_hourly_day_ahead_applied_price'))
    ) }}
)

select
    {{ grain() }},
    -attributed * price as value
from operands
