-- BADailyRSEFailureSurchargeAmount
with operands as (
    {{ align(
        on_peak=ref('ba_edam_rse_on_peak_upward_failure_surcharge_amount'),
        off_peak=ref('ba_edam_rse_off_peak_upward_failure_surcharge_amount'),
        downward=ref('ba_edam_rse_downward_failure_surcharge_amount')
    ) }}
)

select
    {{ grain() }},
    on_peak + off_peak + downward as value
from operands
