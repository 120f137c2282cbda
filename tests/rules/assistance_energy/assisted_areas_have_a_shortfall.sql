with operands as (
    {{ align(
        per=ref('baa_15m_weim_rse_up_pass_flag'),
        passed=ref('baa_15m_weim_rse_up_pass_flag'),
        elected=looked_up(ref('baa_aet_election_flag')),
        has_shortfall=has_row(ref('baa_15m_weim_rse_upward_shortfall_mw'))
    ) }}
)

select
    baa,
    trading_hour,
    trading_interval
from operands
where passed = 0 and elected = 1 and has_shortfall = 0
