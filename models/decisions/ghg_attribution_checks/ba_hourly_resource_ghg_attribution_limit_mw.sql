-- BAHourlyResourceGHGAttributionLimitMW
with operands as (
    {{ align(
        attributed=ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'),
        offered=ref('ba_hourly_resource_ghg_bid_mw'),
        attributable=looked_up(ref('ba_hourly_resource_ghg_attributable_mw')),
        is_inside=looked_up(ref('ba_resource_ghg_inside_flag'))
    ) }}
)

select
    {{ grain() }},
    (1 - is_inside) * least(offered, attributable) as value
from operands
