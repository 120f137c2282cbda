-- BAAHourlyRUCExportWhileShortMW
with operands as (
    {{ align(
        relaxed=ref('baa_hourly_ruc_power_balance_relaxation_mw'),
        rcu=looked_up(ref('baa_hourly_day_ahead_net_export_mw'), where="service = 'RCU'"),
        rcd=looked_up(ref('baa_hourly_day_ahead_net_export_mw'), where="service = 'RCD'")
    ) }}
)

select
    {{ grain() }},
    rcu - rcd as value
from operands
where relaxed > 0 and {{ exceeds('rcu - rcd', '0') }}
