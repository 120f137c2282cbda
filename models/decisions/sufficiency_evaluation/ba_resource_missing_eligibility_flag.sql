-- BAResourceMissingEligibilityFlag
with operands as (
    {{ align(
        offered=rows_of(ref('ba_hourly_resource_offered_max_mw'), where="resource_type in ('GEN', 'ITIE')"),
        is_evaluated=looked_up(ref('baa_shadow_rse_area_flag')),
        has_flag=has_row(ref('resource_rse_eligible_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_evaluated = 1 and has_flag = 0
