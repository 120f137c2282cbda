-- BAEDAMRSEOffPeakDeficiencyAmount
with operands as (
    {{ align(
        deficiency=ref('ba_edam_rse_hourly_upward_deficiency_mw'),
        is_on_peak=looked_up(ref('hourly_on_peak_flag')),
        lap=looked_up(ref('baa_hourly_day_ahead_applied_lap_price'))
    ) }}
)

select
    {{ grain() }},
    greatest(0, deficiency * lap) as value
from operands
where is_on_peak = 0
