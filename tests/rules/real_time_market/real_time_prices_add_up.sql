with
fmm as (
    {{ align(
        per=ref('baa_nodal_5m_fmm_quantity'),
        energy=rows_of(ref('baa_nodal_5m_fmm_quantity'), where='value <> 0'),
        price=looked_up(ref('nodal_15m_fmm_lmp')),
        energy_price=looked_up(ref('baa_15m_fmm_mec_price')),
        losses=looked_up(ref('nodal_15m_fmm_mcl_price')),
        congestion=looked_up(ref('nodal_15m_fmm_mcc_price')),
        ghg=looked_up(ref('ghg_area_nodal_15m_fmm_mgc_price'))
    ) }}
),

rtd as (
    {{ align(
        per=ref('baa_nodal_5m_rtd_quantity'),
        energy=rows_of(ref('baa_nodal_5m_rtd_quantity'), where='value <> 0'),
        price=looked_up(ref('nodal_5m_rtd_lmp')),
        energy_price=looked_up(ref('baa_5m_rtd_mec_price')),
        losses=looked_up(ref('nodal_5m_rtd_mcl_price')),
        congestion=looked_up(ref('nodal_5m_rtd_mcc_price')),
        ghg=looked_up(ref('ghg_area_nodal_5m_rtd_mgc_price'))
    ) }}
)

{% for market in ['fmm', 'rtd'] %}
    select
        '{{ market }}' as market,
        pnode,
        trading_hour,
        trading_interval,
        price,
        energy_price + losses + congestion + ghg as components
    from {{ market }}
    where abs(price - (energy_price + losses + congestion + ghg)) > 0.01 and {{ in_market_scope() }}
    {% if not loop.last %}union all{% endif %}
{% endfor %}
