-- BAAHourlyRealTimeAppliedLAPPrice
with operands as (
    {{ align(
        loaded=ref('baa_hourly_real_time_lap_price'),
        five_minute=ref('baa_5m_rtd_applied_lap_price'),
        is_loaded=has_row(ref('baa_hourly_real_time_lap_price')),
        intervals=row_count(ref('baa_5m_rtd_applied_lap_price'))
    ) }}
)

select
    {{ grain() }},
    case when is_loaded = 1 then loaded else {{ divide('five_minute', 12) }} end as value
from operands
where is_loaded = 1 or intervals = 12
