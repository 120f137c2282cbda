-- A node's own energy component goes first, because an intertie's may be another area's (O1).
{% set components = 'coalesce(node_energy, area_energy) + losses + congestion + coalesce(area_ghg, node_ghg)' %}
{% set terms = '2 + has_losses + greatest(congestion_parts, has_congestion) + greatest(ghg_parts, has_ghg)' %}

with prices as (
    {{ align(
        per=ref('baa_nodal_day_ahead_quantity'),
        energy=rows_of(ref('baa_nodal_day_ahead_quantity'), where='value <> 0'),
        hedged=rows_of(ref('contract_hourly_nodal_hedged_mw'), where='value <> 0'),
        price=looked_up(ref('hourly_nodal_day_ahead_lmp')),
        area_energy=looked_up(ref('baa_hourly_day_ahead_applied_mec_price')),
        node_energy=looked_up(ref('hourly_nodal_day_ahead_mec_price'), missing='null'),
        losses=looked_up(ref('hourly_nodal_day_ahead_mcl_price')),
        congestion=looked_up(ref('hourly_nodal_day_ahead_mcc_price')),
        area_ghg=looked_up(ref('ghg_area_hourly_nodal_day_ahead_mgc_price'), missing='null'),
        node_ghg=looked_up(ref('hourly_nodal_day_ahead_total_mgc_price')),
        has_losses=has_row(ref('hourly_nodal_day_ahead_mcl_price')),
        congestion_parts=row_count(ref('baa_hourly_nodal_day_ahead_mcc_price'), over='baa'),
        has_congestion=has_row(ref('hourly_nodal_day_ahead_total_mcc_price')),
        ghg_parts=row_count(ref('ghg_area_hourly_nodal_day_ahead_mgc_price')),
        has_ghg=has_row(ref('hourly_nodal_day_ahead_total_mgc_price'))
    ) }}
)

select
    pnode,
    trading_hour,
    price,
    {{ components }} as components
from prices
where abs(price - ({{ components }})) > 0.005 * ({{ terms }}) and {{ in_market_scope() }}
