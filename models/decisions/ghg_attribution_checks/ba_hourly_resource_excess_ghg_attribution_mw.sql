-- BAHourlyResourceExcessGHGAttributionMW
with operands as (
    {{ align(
        attributed=ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'),
        allowed=looked_up(ref('ba_hourly_resource_ghg_attribution_limit_mw')),
        is_checked=looked_up(ref('ba_has_ghg_bids_flag'))
    ) }}
)

select
    {{ grain() }},
    attributed - allowed as value
from operands
where is_checked = 1 and {{ exceeds('attributed', 'allowed') }}
