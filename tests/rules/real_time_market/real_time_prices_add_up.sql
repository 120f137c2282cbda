-- A node's own energy component goes first, because an intertie's may be another area's (O1).
{% set components = 'coalesce(node_energy, area_energy) + losses + congestion + coalesce(area_ghg, node_ghg)' %}
{% set terms = '2 + has_losses + greatest(congestion_parts, has_congestion) + greatest(ghg_parts, has_ghg)' %}

with
fmm as (
    {{ align(
        per=ref('baa_nodal_5m_fmm_quantity'),
        energy=rows_of(ref('baa_nodal_5m_fmm_quantity'), where='value <> 0'),
        price=looked_up(ref('nodal_15m_fmm_lmp')),
        area_energy=looked_up(ref('baa_15m_fmm_applied_mec_price')),
        node_energy=looked_up(ref('nodal_15m_fmm_mec_price'), missing='null'),
        losses=looked_up(ref('nodal_15m_fmm_mcl_price')),
        congestion=looked_up(ref('nodal_15m_fmm_mcc_price')),
        area_ghg=looked_up(ref('ghg_area_nodal_15m_fmm_mgc_price'), missing='null'),
        node_ghg=looked_up(ref('nodal_15m_fmm_total_mgc_price')),
        has_losses=has_row(ref('nodal_15m_fmm_mcl_price')),
        congestion_parts=row_count(ref('baa_nodal_15m_fmm_mcc_price'), over='baa'),
        has_congestion=has_row(ref('nodal_15m_fmm_total_mcc_price')),
        ghg_parts=row_count(ref('ghg_area_nodal_15m_fmm_mgc_price')),
        has_ghg=has_row(ref('nodal_15m_fmm_total_mgc_price'))
    ) }}
),

rtd as (
    {{ align(
        per=ref('baa_nodal_5m_rtd_quantity'),
        energy=rows_of(ref('baa_nodal_5m_rtd_quantity'), where='value <> 0'),
        price=looked_up(ref('nodal_5m_rtd_lmp'), missing='null'),
        area_energy=looked_up(ref('baa_5m_rtd_applied_mec_price')),
        node_energy=looked_up(ref('nodal_5m_rtd_mec_price'), missing='null'),
        losses=looked_up(ref('nodal_5m_rtd_mcl_price')),
        congestion=looked_up(ref('nodal_5m_rtd_mcc_price')),
        area_ghg=looked_up(ref('ghg_area_nodal_5m_rtd_mgc_price'), missing='null'),
        node_ghg=looked_up(ref('nodal_5m_rtd_total_mgc_price')),
        has_losses=has_row(ref('nodal_5m_rtd_mcl_price')),
        congestion_parts=row_count(ref('baa_nodal_5m_rtd_mcc_price'), over='baa'),
        has_congestion=has_row(ref('nodal_5m_rtd_total_mcc_price')),
        ghg_parts=row_count(ref('ghg_area_nodal_5m_rtd_mgc_price')),
        has_ghg=has_row(ref('nodal_5m_rtd_total_mgc_price'))
    ) }}
)

{% for market in ['fmm', 'rtd'] %}
    select
        '{{ market }}' as market,
        pnode,
        trading_hour,
        trading_interval,
        price,
        {{ components }} as components
    from {{ market }}
    where abs(price - ({{ components }})) > 0.005 * ({{ terms }}) and {{ in_market_scope() }}
    {% if not loop.last %}union all{% endif %}
{% endfor %}
