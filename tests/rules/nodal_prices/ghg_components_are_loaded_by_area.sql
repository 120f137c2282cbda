{{ config(severity='warn') }}

{% for missing, charge_code, nodal, quantity in [
    ('GHGAreaHourlyNodalDayAheadMGCPrice', 'DA_GHG_OFFSET', 'hourly_nodal_day_ahead', 'nodal_day_ahead_quantity'),
    ('GHGAreaNodal15MFMMMGCPrice', 'RT_GHG_OFFSET', 'nodal_15m_fmm', 'nodal_5m_fmm_quantity'),
    ('GHGAreaNodal5MRTDMGCPrice', 'RT_GHG_OFFSET', 'nodal_5m_rtd', 'nodal_5m_rtd_quantity'),
] %}
    select
        '{{ missing }}' as missing,
        '{{ charge_code }}' as charge_code,
        {{ to_cents('sum(is_placed * abs(energy * total))') }} as dollars_in_ghg_offset,
        {{ to_cents('sum((1 - is_placed) * abs(energy * total))') }} as dollars_in_energy_offset
    from (
        {{ align(
            per=ref('baa_' ~ quantity),
            energy=ref('baa_' ~ quantity),
            total=looked_up(ref(nodal ~ '_total_mgc_price')),
            is_loaded=has_row(ref('ghg_area_' ~ nodal ~ '_mgc_price')),
            is_placed=has_row(ref('ghg_area_' ~ nodal ~ '_applied_mgc_price'))
        ) }}
    ) as operands
    where is_loaded = 0 and {{ is_material('energy * total') }} and {{ in_market_scope() }}
    having count(*) > 0
    {{ 'union all' if not loop.last }}
{% endfor %}
