-- Each charge code, a total or an area price that it reads, and the rows that make a coordinator need it.
{{ missing_total(
    'IFM_BCR_ALLOCATION',
    ref('baa_hourly_ifm_bcr_tier1_rate'),
    ref('ba_hourly_ifm_bcr_tier1_quantity'),
    when='value <> 0'
) }}
union all
{{ missing_share('IFM_BCR_ALLOCATION', ref('baa_hourly_ifm_bcr_tier2_amount'), by='measured') }}
union all
{{ missing_price(
    'IFM_BCR',
    ref('ghg_area_hourly_day_ahead_applied_price'),
    ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'),
    only_if=ref('ba_hourly_resource_ifm_commitment_flag')
) }}
