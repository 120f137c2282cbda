{{ config(severity='warn') }}

{% for name, nodal, quantities in [
    ('HourlyNodalDayAheadLMP', 'hourly_nodal_day_ahead', [
        'ba_hourly_resource_nodal_day_ahead_quantity', 'ba_hourly_nodal_virtual_award_mw'
    ]),
    ('Nodal15MFMMLMP', 'nodal_15m_fmm', [
        'ba_5m_resource_settled_fmm_iie_quantity', 'ba_5m_tsr_settled_fmm_quantity',
        'ba_5m_nodal_virtual_liquidation_quantity'
    ]),
    ('Nodal5MRTDLMP', 'nodal_5m_rtd', [
        'ba_5m_resource_settled_rtd_iie_quantity', 'ba_5m_resource_settled_uie_quantity',
        'ba_5m_tsr_settled_rtd_quantity'
    ]),
] %}
    select
        '{{ name }}' as determinant,
        energy.business_associate,
        energy.pnode,
        round(sum(abs(energy.value)), 3) as mwh
    from (
        {% for quantity in quantities %}
            select
                business_associate,
                pnode,
                value
            from {{ ref(quantity) }}
            {{ 'union all' if not loop.last }}
        {% endfor %}
    ) as energy
    where
        energy.value <> 0 and not {{ is_settled('shadow_market') }}
        and energy.pnode in (select prices.pnode from {{ ref(nodal ~ '_lmp') }} as prices)
        and energy.pnode not in ({{ priced_nodes(ref(nodal ~ '_lmp'), ref(nodal ~ '_mec_price')) }})
    group by energy.business_associate, energy.pnode
    {{ 'union all' if not loop.last }}
{% endfor %}
