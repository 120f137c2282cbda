-- BAA15MFlexPositionMW
with operands as (
    {{ align(
        forecast=ref('baa_15m_real_time_load_forecast_mw'),
        interchange=looked_up(ref('ba_hourly_resource_day_ahead_energy_mw'), where="resource_type in ('ITIE', 'ETIE')"),
        sent=looked_up(ref('baa_hourly_day_ahead_net_export_mw'), where="service = 'ENERGY'")
    ) }}
)

select
    {{ grain() }},
    interchange - sent as value
from operands
