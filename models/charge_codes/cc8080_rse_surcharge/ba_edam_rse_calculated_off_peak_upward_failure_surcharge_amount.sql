-- BAEDAMRSECalculatedOffPeakUpwardFailureSurchargeAmount
with operands as (
    {{ align(
        cost=ref('ba_edam_rse_off_peak_deficiency_amount'),
        tier=looked_up(ref('ba_edam_rse_hourly_tier_factor')),
        passing_areas=looked_up(ref('edam_rse_upward_hourly_passing_area_count'))
    ) }}
)

select
    {{ grain() }},
    case
        when passing_areas > 0 then tier * cost
        else 0
    end as value
from operands
