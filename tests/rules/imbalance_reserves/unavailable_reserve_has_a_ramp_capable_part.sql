{{ config(severity='warn') }}

{% for reserve in ['iru', 'ird'] %}
    select
        'BAHourlyResource{{ reserve | upper }}RampCapableMW' as missing,
        business_associate,
        {{ to_cents('sum(no_pay)') }} as dollars
    from (
        {{ align(
            per=ref('ba_5m_resource_iru_no_pay_amount'),
            no_pay=rows_of(ref('ba_5m_resource_' ~ reserve ~ '_no_pay_amount'), where='value <> 0'),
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
