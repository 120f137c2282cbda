-- BAAHourlyIRUExportWhileShortMW
with operands as (
    {{ align(
        relaxed=ref('baa_hourly_iru_hub_surplus_mw'),
        iru=looked_up(ref('baa_hourly_day_ahead_net_export_mw'), where="service = 'IRU'"),
        moved=looked_up(ref('baa_hourly_rse_movement_mw'), where="service = 'IRU'")
    ) }}
)

select
    {{ grain() }},
    iru - greatest(0, -moved) as value
from operands
where relaxed > 0 and {{ exceeds('iru', 'greatest(0, -moved)') }}
