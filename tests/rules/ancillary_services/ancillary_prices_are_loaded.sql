{{ lacking(
    ref('ba_hourly_resource_day_ahead_as_price'),
    ref('ba_hourly_resource_day_ahead_as_award_mw'),
    where="baa = 'CISO'"
) }}
