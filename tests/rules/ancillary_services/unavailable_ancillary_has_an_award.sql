{{ lacking(
    ref('ba_hourly_resource_day_ahead_as_award_mw'),
    ref('ba_hourly_resource_as_unavailable_mw'),
    where="baa = 'CISO'"
) }}
