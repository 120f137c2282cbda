-- BAAHourlyExcessGHGAttributionMW
with operands as (
    {{ align(
        allowed=ref('baa_hourly_ghg_attribution_limit_mw'),
        attributed=looked_up(ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'))
    ) }}
)

select
    {{ grain() }},
    attributed - allowed as value
from operands
where {{ exceeds('attributed', 'allowed') }}
