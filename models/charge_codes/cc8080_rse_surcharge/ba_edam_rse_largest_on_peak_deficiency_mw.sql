-- BAEDAMRSELargestOnPeakDeficiencyMW
with operands as (
    {{ align(
        per=['trading_hour'],
        deficiency=ref('ba_edam_rse_hourly_upward_deficiency_mw'),
        is_on_peak=looked_up(ref('hourly_on_peak_flag'))
    ) }}
)

select
    {{ grain() }},
    max(is_on_peak * deficiency) as value
from operands
group by {{ grain() }}
