-- SettlementIntervalFMMMSSLFSelfSchdEngy
-- Only a self-schedule creates rows: otherwise CC 4560 would bill every day-ahead schedule twice (R7).
with operands as (
    {{ align(
        self_schedule=ref('settlement_interval_fmm_load_following_self_schd_quantity'),
        day_ahead=looked_up(ref('settlement_interval_day_ahead_energy'))
    ) }}
)

select
    {{ grain() }},
    self_schedule - day_ahead as value
from operands
