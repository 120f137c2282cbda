-- BAAShadowRSEUnsolvedFlag
with operands as (
    {{ align(
        is_ready=ref('baa_shadow_rse_ready_flag'),
        is_solved=looked_up(ref('baa_shadow_rse_solved_flag')),
        has_cause=looked_up(ref('ba_resource_shadow_rse_infeasible_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_solved = 0 and has_cause = 0
