-- Each charge code, a total that it reads, and the rows of a coordinator that make it need that total.
{{ missing_total(
    '8080',
    ref('edam_rse_upward_hourly_passing_area_count'),
    ref('ba_edam_rse_hourly_upward_deficiency_mw'),
    when='value > 0'
) }}
union all
{{ missing_total(
    '8080',
    ref('edam_rse_downward_hourly_passing_area_count'),
    ref('ba_edam_rse_hourly_downward_deficiency_mw'),
    when='value > 10'
) }}
