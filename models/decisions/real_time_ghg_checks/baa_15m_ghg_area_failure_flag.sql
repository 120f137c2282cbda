-- BAA15MGHGAreaFailureFlag
with operands as (
    {{ align(
        passed=ref('baa_15m_weim_rse_up_pass_flag'),
        is_overlapping=looked_up(ref('baa_real_time_ghg_overlap_flag'))
    ) }}
)

select
    {{ grain() }},
    is_overlapping * (1 - passed) as value
from operands
