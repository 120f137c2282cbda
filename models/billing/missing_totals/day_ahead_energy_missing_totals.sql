-- Each charge code, a total or an area price that it reads, and the rows that make a coordinator need it.
{{ missing_total(
    'DA_CONTRACT_CREDIT',
    ref('contract_daily_credit_amount'),
    ref('ba_contract_financial_sc_flag'),
    when='value = 1'
) }}
union all
{{ missing_share('DA_TRANSFER_REVENUE', ref('baa_hourly_day_ahead_energy_transfer_revenue_amount'), by='measured') }}
union all
{{ missing_total(
    'DA_TRANSFER_REVENUE',
    ref('tsr_daily_day_ahead_energy_pathway2_revenue_amount'),
    ref('ba_transfer_pathway2_holder_flag'),
    when='value = 1'
) }}
union all
{{ missing_share('DA_CONGESTION', ref('baa_hourly_day_ahead_congestion_amount'), by='entity') }}
union all
{{ missing_share('DA_LOSS_OFFSET', ref('baa_hourly_day_ahead_loss_offset_amount'), by='measured') }}
union all
{{ missing_share('DA_GHG_OFFSET', ref('baa_hourly_day_ahead_ghg_offset_amount'), by='metered_in_any_area') }}
union all
{{ missing_share('DA_ENERGY_OFFSET', ref('baa_hourly_day_ahead_energy_offset_amount'), by='measured') }}
union all
{{ missing_price(
    'DA_GHG',
    ref('ghg_area_hourly_day_ahead_applied_price'),
    ref('ba_hourly_resource_day_ahead_ghg_attribution_mw')
) }}
union all
{{ missing_total(
    'DA_TRANSFER_REVENUE',
    ref('tsr_hourly_day_ahead_energy_pathway2_revenue_amount'),
    ref('ba_hourly_transfer_pathway2_holder_flag'),
    when='value = 1'
) }}
union all
{{ missing_total(
    'DA_GHG_OFFSET',
    ref('ghg_area_hourly_day_ahead_offset_amount'),
    ref('ba_hourly_partial_ghg_area_demand_quantity'),
    when='value > 0'
) }}
union all
{{ missing_total(
    'DA_GHG_OFFSET',
    ref('ghg_area_hourly_metered_demand_quantity'),
    ref('ba_hourly_partial_ghg_area_demand_quantity'),
    when='value > 0'
) }}
union all
-- Only the GHG component of a load's node shows that it lies inside a partly regulated area.
select distinct
    demand.business_associate,
    demand.baa,
    'DA_GHG_OFFSET' as charge_code,
    'GHGAreaHourlyNodalDayAheadAppliedMGCPrice' as determinant
from {{ ref('ba_hourly_partial_ghg_area_demand_quantity') }} as demand
where
    not {{ in_market_scope() }}
    and not exists (select 1 from {{ ref('ghg_area_hourly_nodal_day_ahead_applied_mgc_price') }})
    and not exists (select 1 from {{ ref('ghg_area_nodal_15m_fmm_applied_mgc_price') }})
    and not exists (select 1 from {{ ref('ghg_area_nodal_5m_rtd_applied_mgc_price') }})
