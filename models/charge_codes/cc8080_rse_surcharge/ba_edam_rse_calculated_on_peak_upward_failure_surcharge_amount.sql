-- BAEDAMRSECalculatedOnPeakUpwardFailureSurchargeAmount
with operands as (
    {{ align(
        block_cost=ref('ba_edam_rse_on_peak_block_amount'),
        multiplier=looked_up(ref('ba_edam_rse_on_peak_factor')),
        deficiency=looked_up(ref('ba_edam_rse_hourly_upward_deficiency_mw')),
        passing_areas=looked_up(ref('edam_rse_upward_hourly_passing_area_count'))
    ) }}
)

select
    {{ grain() }},
    case
        when deficiency = 0 or passing_areas > 0 then multiplier * block_cost
        else 0
    end as value
from operands
