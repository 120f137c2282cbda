{{ config(severity='warn') }}

{% for name, ours in [
    ('BAEDAMRSEHourlyUpPassFlag', ref('ba_edam_rse_calculated_hourly_up_pass_flag')),
    ('BAEDAMRSEHourlyDownPassFlag', ref('ba_edam_rse_calculated_hourly_down_pass_flag'))
] %}
    select
        loaded.determinant,
        loaded.baa,
        loaded.trading_hour,
        loaded.value as loaded,
        calculated.value as calculated
    from {{ source('store', 'reported') }} as loaded
    inner join {{ ours }} as calculated
        on loaded.baa = calculated.baa and loaded.trading_hour = calculated.trading_hour
    -- A shadow evaluation is meant to differ from the ISO's.
    where
        loaded.determinant = '{{ name }}' and loaded.value <> calculated.value
        and not {{ is_settled('shadow_sufficiency') }}
    {{ 'union all' if not loop.last }}
{% endfor %}
