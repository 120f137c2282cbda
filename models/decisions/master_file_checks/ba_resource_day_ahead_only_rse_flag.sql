-- BAResourceDayAheadOnlyRSEFlag
with operands as (
    {{ align(
        is_registered=ref('ba_resource_edam_registration_flag'),
        day_ahead=looked_up(ref('resource_rse_eligible_flag')),
        real_time=looked_up(ref('resource_real_time_rse_eligible_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_registered = 1 and day_ahead = 1 and real_time = 0
