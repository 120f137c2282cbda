-- A single missing row is an award of 0. A market without any row is a file that was not loaded.
{% for earlier, later, missing in [
    (
        ref('ba_hourly_resource_forecasted_movement_mw'),
        ref('ba_15m_resource_fmm_forecasted_movement_mw'),
        'BA15MResourceFMMForecastedMovementMW'
    ),
    (
        ref('ba_15m_resource_fmm_forecasted_movement_mw'),
        ref('ba_5m_resource_rtd_forecasted_movement_mw'),
        'BA5MResourceRTDForecastedMovementMW'
    ),
    (ref('ba_15m_resource_fmm_fru_award_mw'), ref('ba_5m_resource_rtd_fru_award_mw'), 'BA5MResourceRTDFRUAwardMW'),
    (ref('ba_15m_resource_fmm_frd_award_mw'), ref('ba_5m_resource_rtd_frd_award_mw'), 'BA5MResourceRTDFRDAwardMW')
] %}
    select distinct '{{ missing }}' as missing
    from {{ earlier }}
    where value <> 0 and not exists (select 1 from {{ later }})
    {{ 'union all' if not loop.last }}
{% endfor %}
