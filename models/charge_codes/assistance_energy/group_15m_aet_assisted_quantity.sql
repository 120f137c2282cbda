-- Group15MAETAssistedQuantity
with operands as (
    {{ align(
        per=['baa'],
        members=ref('baa_15m_aet_group_flag'),
        shortfall=looked_up(ref('baa_15m_weim_rse_upward_shortfall_mw')),
        transfer_in=looked_up(ref('baa_15m_real_time_net_transfer_quantity')),
        passed=looked_up(ref('baa_15m_weim_rse_up_pass_flag')),
        elected=looked_up(ref('baa_aet_election_flag'))
    ) }}
)

select
    {{ grain() }},
    greatest(0, least({{ divide('sum(shortfall)', 4) }}, sum(transfer_in))) as value
from operands
where passed = 0 and elected = 1
group by {{ grain() }}
