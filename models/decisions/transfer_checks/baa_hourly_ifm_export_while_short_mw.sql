-- BAAHourlyIFMExportWhileShortMW
with operands as (
    {{ align(
        relaxed=ref('baa_hourly_ifm_power_balance_relaxation_mw'),
        energy=looked_up(ref('baa_hourly_day_ahead_net_export_mw'), where="service = 'ENERGY'"),
        moved=looked_up(ref('baa_hourly_rse_movement_mw'), where="service = 'ENERGY'")
    ) }}
)

select
    {{ grain() }},
    energy - greatest(0, -moved) as value
from operands
where relaxed > 0 and {{ exceeds('energy', 'greatest(0, -moved)') }}
