-- BAAHourlyRSEDownResultMismatchFlag
with operands as (
    {{ align(
        shadow=ref('baa_hourly_shadow_rse_down_pass_flag'),
        official=looked_up(ref('ba_edam_rse_hourly_down_pass_flag')),
        has_official=has_row(ref('ba_edam_rse_hourly_down_pass_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where has_official = 1 and shadow <> official
