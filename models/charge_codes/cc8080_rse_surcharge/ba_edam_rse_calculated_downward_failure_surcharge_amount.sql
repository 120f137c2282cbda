-- BAEDAMRSECalculatedDownwardFailureSurchargeAmount
with operands as (
    {{ align(
        deficiency=ref('ba_edam_rse_hourly_downward_deficiency_mw'),
        price=looked_up(ref('baa_hourly_day_ahead_applied_mec_price')),
        passing_areas=looked_up(ref('edam_rse_downward_hourly_passing_area_count'))
    ) }}
)

select
    {{ grain() }},
    case
        when deficiency > 10 and passing_areas > 0 then greatest(0, deficiency * price)
        else 0
    end as value
from operands
