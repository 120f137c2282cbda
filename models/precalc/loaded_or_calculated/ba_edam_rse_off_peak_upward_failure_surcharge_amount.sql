-- BAEDAMRSEOffPeakUpwardFailureSurchargeAmount
-- A day has either loaded rows or calculated ones: where CC 8080 is settled, what is loaded is a reported value (S6).
{{ loaded_rows() }}
union all
select
    {{ grain() }},
    value,
    null as source_file,
    null as source_line
from {{ ref('ba_edam_rse_calculated_off_peak_upward_failure_surcharge_amount') }}
