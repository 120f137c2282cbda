-- Each charge code, a total or an area price that it reads, and the rows that make a coordinator need it.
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
union all
select
    business_associate,
    baa,
    '8080' as charge_code,
    missing as determinant
from {{ ref('rse_surcharge_missing_inputs') }}
where is_area_price
