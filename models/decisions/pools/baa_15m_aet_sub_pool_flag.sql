-- BAA15MAETSubPoolFlag
with operands as (
    {{ align(
        passed=ref('baa_15m_weim_rse_up_pass_flag'),
        in_pool=looked_up(ref('baa_hourly_calculated_upward_pool_flag')),
        elected=looked_up(ref('baa_aet_election_flag')),
        is_candidate=looked_up(ref('baa_pool_candidate_flag'))
    ) }}
)

select
    {{ grain() }},
    in_pool * (1 - passed) * elected as value
from operands
where is_candidate = 1
