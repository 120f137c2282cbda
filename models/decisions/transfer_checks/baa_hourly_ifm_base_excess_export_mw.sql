-- BAAHourlyIFMBaseExcessExportMW
with operands as (
    {{ align(
        allowed=ref('baa_hourly_net_export_limit_mw'),
        energy=looked_up(ref('baa_hourly_day_ahead_net_export_mw'), where="service = 'ENERGY'"),
        iru=looked_up(ref('baa_hourly_day_ahead_net_export_mw'), where="service = 'IRU'"),
        ird=looked_up(ref('baa_hourly_day_ahead_net_export_mw'), where="service = 'IRD'")
    ) }}
)

select
    {{ grain() }},
    energy + iru - ird - allowed as value
from operands
where {{ exceeds('energy + iru - ird', 'allowed') }}
