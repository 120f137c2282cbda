-- BAHourlyResourceMissingFlexStartFlag
with operands as (
    {{ align(
        offered=rows_of(ref('ba_hourly_resource_real_time_offered_max_mw'), where="resource_type = 'GEN'"),
        is_tested=has_row(ref('baa_15m_real_time_load_forecast_mw')),
        ramps_up=has_row(ref('resource_ramp_up_rate_mw')),
        ramps_down=has_row(ref('resource_ramp_down_rate_mw')),
        has_start=has_row(ref('ba_hourly_resource_initial_output_mw')),
        has_schedule=has_row(ref('ba_hourly_resource_day_ahead_energy_mw'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_tested = 1 and ramps_up + ramps_down > 0 and has_start + has_schedule = 0
