{% for result, missing in [
    (ref('baa_15m_weim_rse_up_pass_flag'), 'BAA15MWEIMRSEUpPassFlag'),
    (ref('baa_15m_weim_rse_down_pass_flag'), 'BAA15MWEIMRSEDownPassFlag')
] %}
    select distinct
        '{{ missing }}' as missing,
        areas.baa,
        slots.trading_hour,
        slots.trading_quarter as trading_interval
    from {{ ref('baa_market_area_flag') }} as areas
    cross join {{ source('store', 'intervals') }} as slots
    left join {{ result }} as results
        on
            areas.baa = results.baa
            and slots.trading_hour = results.trading_hour
            and slots.trading_quarter = results.trading_interval
    where areas.value = 1 and results.baa is null
    {{ 'union all' if not loop.last }}
{% endfor %}
