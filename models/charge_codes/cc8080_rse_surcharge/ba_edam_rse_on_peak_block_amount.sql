-- BAEDAMRSEOnPeakBlockAmount
with operands as (
    {{ align(
        deficiency=ref('ba_edam_rse_hourly_upward_deficiency_mw'),
        is_on_peak=looked_up(ref('hourly_on_peak_flag')),
        largest=looked_up(ref('ba_edam_rse_largest_on_peak_deficiency_mw')),
        hub=looked_up(ref('on_peak_hub_price')),
        lap=looked_up(ref('baa_hourly_day_ahead_applied_lap_price'))
    ) }}
)

select
    {{ grain() }},
    greatest(0, largest * hub - case when deficiency = 0 then largest * lap else 0 end) as value
from operands
where is_on_peak = 1
