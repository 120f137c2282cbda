{% for direction, result, pool in [
    ('up', ref('baa_15m_weim_rse_up_pass_flag'), ref('baa_hourly_edam_upward_pool_flag')),
    ('down', ref('baa_15m_weim_rse_down_pass_flag'), ref('baa_hourly_edam_downward_pool_flag'))
] %}
    select
        '{{ direction }}' as direction,
        results.trading_hour,
        results.trading_interval
    from {{ result }} as results
    inner join {{ pool }} as members
        on results.baa = members.baa and results.trading_hour = members.trading_hour
    where members.value = 1
    group by results.trading_hour, results.trading_interval
    having min(results.value) <> max(results.value)
    {{ 'union all' if not loop.last }}
{% endfor %}
