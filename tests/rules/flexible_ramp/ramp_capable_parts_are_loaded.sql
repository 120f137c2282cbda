{{ config(severity='warn') }}

{% for reserve, ramp in [('iru', 'fru'), ('ird', 'frd')] %}
    select
        'BAHourlyResource{{ reserve | upper }}RampCapableMW' as missing,
        business_associate,
        {{ to_cents(divide('sum(award * coalesce(node_price, area_price))', 4)) }} as dollars
    from (
        {{ align(
            per=ref('ba_15m_resource_fmm_fru_award_mw'),
            award=rows_of(ref('ba_hourly_res_' ~ reserve ~ '_schedule_quantity'), where='value <> 0'),
            node_price=looked_up(ref('ba_15m_resource_fmm_' ~ ramp ~ '_nodal_price'), missing='null'),
            area_price=looked_up(ref('baa_15m_fmm_' ~ ramp ~ '_price')),
            has_part=has_row(ref('ba_hourly_resource_' ~ reserve ~ '_applied_ramp_capable_mw'))
        ) }}
    ) as operands
    where
        has_part = 0 and business_associate not in (
            select parts.business_associate
            from {{ ref('ba_hourly_resource_' ~ reserve ~ '_ramp_capable_mw') }} as parts
        )
    group by business_associate
    {{ 'union all' if not loop.last }}
{% endfor %}
