-- BAEDAMRSELargestOnPeakDeficiencyHour
with operands as (
    {{ align(
        per=['trading_hour'],
        deficiency=ref('ba_edam_rse_hourly_upward_deficiency_mw'),
        is_on_peak=looked_up(ref('hourly_on_peak_flag')),
        largest=looked_up(ref('ba_edam_rse_largest_on_peak_deficiency_mw'))
    ) }}
)

select
    {{ grain() }},
    min(trading_hour) as value
from operands
where is_on_peak = 1 and deficiency = largest and largest > 0
group by {{ grain() }}
