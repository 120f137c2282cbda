-- BAAHourlyDayAheadCongestionAmount
with operands as (
    {{ align(
        parts=ref('baa_nodal_day_ahead_congestion_amount'),
        estimated=ref('baa_nodal_day_ahead_estimated_congestion_amount'),
        resources=ref('baa_hourly_day_ahead_resource_congestion_amount'),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    parts + estimated + resources as value
from operands
