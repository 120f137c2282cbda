-- BAAHourlyIRDExportWhileShortMW
with operands as (
    {{ align(
        relaxed=ref('baa_hourly_ird_hub_surplus_mw'),
        ird=looked_up(ref('baa_hourly_day_ahead_net_export_mw'), where="service = 'IRD'"),
        moved=looked_up(ref('baa_hourly_rse_movement_mw'), where="service = 'IRD'")
    ) }}
)

select
    {{ grain() }},
    ird - greatest(0, -moved) as value
from operands
where relaxed > 0 and {{ exceeds('ird', 'greatest(0, -moved)') }}
