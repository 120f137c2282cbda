-- BAAHourlyGHGAreaFailureFlag
with operands as (
    {{ align(
        passed=ref('ba_edam_rse_hourly_up_pass_flag'),
        is_overlapping=looked_up(ref('baa_day_ahead_ghg_overlap_flag'))
    ) }}
)

select
    {{ grain() }},
    is_overlapping * (1 - passed) as value
from operands
