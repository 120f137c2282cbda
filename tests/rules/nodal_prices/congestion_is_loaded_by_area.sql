{{ config(severity='warn') }}

{% for missing, charge_codes, amount in [
    ('BAAHourlyNodalDayAheadMCCPrice', 'DA_CONGESTION', ref('baa_nodal_day_ahead_estimated_congestion_amount')),
    ('BAANodal15MFMMMCCPrice', '6774, 67740', ref('baa_nodal_5m_fmm_estimated_congestion_amount')),
    ('BAANodal5MRTDMCCPrice', '6774, 67740', ref('baa_nodal_5m_rtd_estimated_congestion_amount')),
] %}
    select
        '{{ missing }}' as missing,
        '{{ charge_codes }}' as charge_codes,
        {{ to_cents('sum(abs(value))') }} as dollars
    from {{ amount }}
    where {{ is_material('value') }} and {{ in_market_scope() }}
    having count(*) > 0
    {{ 'union all' if not loop.last }}
{% endfor %}
