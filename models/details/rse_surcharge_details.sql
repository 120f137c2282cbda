-- CC 8080. Every on-peak hour is charged on the day's largest on-peak deficiency.
{% set billed = ref('ba_daily_rse_failure_surcharge_amount') %}
{% set on_peak = ref('ba_edam_rse_on_peak_upward_failure_surcharge_amount') %}

with on_peak as (
    {{ align(per=on_peak, amount=on_peak, quantity=looked_up(ref('ba_edam_rse_largest_on_peak_deficiency_mw'))) }}
)

{{ detail_rows(billed, 'on_peak', key=on_peak, read_from=on_peak, unit='MW', component="'Upward failure, on-peak'") }}
union all
{{ amount_details(
    billed, 'Upward failure, off-peak', ref('ba_edam_rse_off_peak_upward_failure_surcharge_amount'),
    taken=[ref('ba_edam_rse_hourly_upward_deficiency_mw')]
) }}
union all
{{ amount_details(
    billed, 'Downward failure', ref('ba_edam_rse_downward_failure_surcharge_amount'),
    taken=[ref('ba_edam_rse_hourly_downward_deficiency_mw')]
) }}
