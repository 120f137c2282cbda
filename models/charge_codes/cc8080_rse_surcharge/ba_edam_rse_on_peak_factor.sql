-- BAEDAMRSEOnPeakFactor
with operands as (
    {{ align(
        per=['trading_hour'],
        tier=ref('ba_edam_rse_hourly_tier_factor'),
        largest_hour=looked_up(ref('ba_edam_rse_largest_on_peak_deficiency_hour')),
        loaded_days=looked_up(ref('baa_edam_rse_prior_failure_count')),
        is_loaded=has_row(ref('baa_edam_rse_prior_failure_count')),
        counted_days=looked_up(ref('baa_edam_rse_failed_day_count'))
    ) }}
)

select
    {{ grain() }},
    sum(
        tier * (1 + 0.01 * case when is_loaded = 1 then loaded_days else counted_days end)
    ) as value
from operands
where trading_hour = largest_hour
group by {{ grain() }}
