-- A participant's line that lacks an area's price is not verifiable instead (O7).
{{ lacking(ref('ba_resource_pricing_node_flag'), ref('ba_resource_total_fmm_iie_quantity')) }}
union all
{{ lacking(ref('nodal_15m_fmm_lmp'), ref('ba_5m_resource_settled_fmm_iie_quantity')) }}
union all
{{ lacking(
    ref('baa_15m_fmm_applied_mec_price'),
    ref('ba_5m_resource_settled_fmm_iie_quantity'),
    where=in_market_scope(),
    unless=ref('nodal_15m_fmm_mec_price')
) }}
union all
{{ lacking(ref('ba_resource_pricing_node_flag'), ref('ba_resource_total_rtd_iie_quantity')) }}
union all
{{ lacking(ref('nodal_5m_rtd_lmp'), ref('ba_5m_resource_settled_rtd_iie_quantity')) }}
union all
{{ lacking(
    ref('baa_5m_rtd_applied_mec_price'),
    ref('ba_5m_resource_settled_rtd_iie_quantity'),
    where=in_market_scope(),
    unless=ref('nodal_5m_rtd_mec_price')
) }}
union all
{{ lacking(ref('ba_resource_pricing_node_flag'), ref('settlement_interval_real_time_uie')) }}
union all
{{ lacking(
    ref('nodal_5m_rtd_lmp'),
    ref('ba_5m_resource_settled_uie_quantity'),
    unless=ref('ba_5m_resource_hourly_priced_uie_quantity')
) }}
union all
-- An hourly price needs every price that it weighs, also of intervals in which the load has no energy (E14).
{% for name, prices, ratios in [
    ('Nodal15MFMMLMP', ref('nodal_15m_fmm_lmp'), ref('nodal_15m_fmm_hourly_price_ratio')),
    ('Nodal5MRTDLMP', ref('nodal_5m_rtd_lmp'), ref('nodal_5m_rtd_hourly_price_ratio'))
] %}
    select distinct
        '{{ name }}' as missing,
        concat('pnode=', pnode, ' trading_hour=', trading_hour) as place
    from (
        {{ align(
            per=ratios,
            share=rows_of(ratios, where='value <> 0'),
            has_price=has_row(prices),
            is_loaded=has_row(ref('hourly_nodal_real_time_lmp'))
        ) }}
    ) as operands
    where
        has_price = 0 and is_loaded = 0 and exists (
            select 1 from {{ ref('ba_5m_resource_hourly_priced_uie_quantity') }} as loads
            where loads.pnode = operands.pnode and loads.trading_hour = operands.trading_hour and loads.value <> 0
        )
    {{ 'union all' if not loop.last }}
{% endfor %}
union all
{{ lacking(
    ref('baa_5m_rtd_applied_mec_price'),
    ref('ba_5m_resource_settled_uie_quantity'),
    where=in_market_scope(),
    unless=ref('nodal_5m_rtd_mec_price')
) }}
union all
{{ lacking(ref('nodal_15m_fmm_lmp'), ref('ba_5m_tsr_settled_fmm_quantity')) }}
union all
{{ lacking(ref('baa_15m_fmm_applied_mec_price'), ref('ba_5m_tsr_fmm_energy_quantity'), where=in_market_scope()) }}
union all
{{ lacking(ref('nodal_5m_rtd_lmp'), ref('ba_5m_tsr_settled_rtd_quantity')) }}
union all
{{ lacking(ref('baa_5m_rtd_applied_mec_price'), ref('ba_5m_tsr_rtd_energy_quantity'), where=in_market_scope()) }}
union all
{{ lacking(ref('nodal_15m_fmm_lmp'), ref('ba_5m_nodal_virtual_liquidation_quantity')) }}
union all
{{ lacking(
    ref('hourly_nodal_day_ahead_lmp'),
    ref('ba_hourly_resource_nodal_hasp_reversal_mw'),
    unless=ref('ba_hourly_resource_day_ahead_lmp')
) }}
union all
{{ lacking(
    ref('ghg_area_15m_fmm_applied_price'),
    ref('ba_15m_resource_fmm_ghg_attribution_mw'),
    where=in_market_scope()
) }}
union all
{{ lacking(
    ref('ghg_area_15m_fmm_applied_price'),
    ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'),
    where=in_market_scope()
) }}
union all
{{ lacking(
    ref('ghg_area_5m_rtd_applied_price'),
    ref('ba_5m_resource_rtd_ghg_attribution_mw'),
    where=in_market_scope()
) }}
union all
{{ lacking(
    ref('ghg_area_5m_rtd_applied_price'),
    ref('ba_15m_resource_fmm_ghg_attribution_mw'),
    where=in_market_scope()
) }}
union all
{{ lacking(ref('baa_hourly_real_time_applied_lap_price'), ref('baa_5m_ufe_quantity'), where=in_market_scope()) }}
union all
{{ lacking(
    ref('nodal_15m_fmm_lmp'),
    ref('ba_5m_real_time_contract_change_quantity'),
    where="contract_type in ('TOR', 'ETC')"
) }}
union all
{{ lacking(
    ref('counter_baa_15m_fmm_mec_price'),
    ref('ba_5m_tsr_fmm_energy_quantity'),
    where=in_market_scope(),
    only_if=ref('ba_transfer_pathway2_holder_flag')
) }}
union all
{{ lacking(
    ref('counter_baa_5m_rtd_mec_price'),
    ref('ba_5m_tsr_rtd_energy_quantity'),
    where=in_market_scope(),
    only_if=ref('ba_transfer_pathway2_holder_flag')
) }}
union all
{{ lacking(ref('nodal_5m_rtd_lmp'), ref('ba_5m_real_time_contract_rtd_change_quantity')) }}
union all
-- A HASP reversal takes the mean of four prices, also of quarters in which the resource has no energy (E5).
select distinct
    'Nodal15MFMMLMP' as missing,
    concat('pnode=', reversals.pnode, ' trading_hour=', reversals.trading_hour) as place
from {{ ref('ba_hourly_resource_nodal_hasp_reversal_mw') }} as reversals
where (
    select count(*) from {{ ref('nodal_15m_fmm_lmp') }} as prices
    where prices.pnode = reversals.pnode and prices.trading_hour = reversals.trading_hour
) < 4
