-- Each charge code, a total or an area price that it reads, and the rows that make a coordinator need it.
{{ missing_share('8470', ref('baa_hourly_real_time_transfer_revenue_amount'), by='measured') }}
union all
{{ missing_total(
    '8470',
    ref('tsr_daily_real_time_pathway2_revenue_amount'),
    ref('ba_transfer_pathway2_holder_flag'),
    when='value = 1'
) }}
union all
{{ missing_share('6474', ref('baa_hourly_ufe_amount'), by='metered', when="baa = 'CISO'") }}
union all
{{ missing_share('64740', ref('baa_hourly_ufe_amount'), by='metered', when="baa <> 'CISO'") }}
union all
{{ missing_total(
    '6788',
    ref('contract_daily_real_time_credit_amount'),
    ref('ba_contract_financial_sc_flag'),
    when='value = 1'
) }}
union all
{{ missing_share('6774', ref('baa_5m_real_time_congestion_offset_amount'), by='measured_5m', when="baa = 'CISO'") }}
union all
{{ missing_share('67740', ref('baa_5m_real_time_congestion_offset_amount'), by='measured_5m', when="baa <> 'CISO'") }}
union all
{{ missing_share('RT_LOSS_OFFSET', ref('baa_5m_real_time_loss_offset_amount'), by='measured_5m') }}
union all
{{ missing_share('6477', ref('baa_5m_imbalance_offset_amount'), by='measured_5m', when="baa = 'CISO'") }}
union all
{{ missing_share('64770', ref('baa_5m_imbalance_offset_amount'), by='measured_5m', when="baa <> 'CISO'") }}
union all
{{ missing_share('RT_GHG_OFFSET', ref('baa_hourly_real_time_ghg_offset_amount'), by='metered_in_any_area') }}
union all
{{ missing_price('8470', ref('baa_15m_fmm_applied_mec_price'), ref('ba_5m_tsr_settled_fmm_quantity')) }}
union all
{{ missing_price('8470', ref('baa_5m_rtd_applied_mec_price'), ref('ba_5m_tsr_settled_rtd_quantity')) }}
union all
{{ missing_price('491', ref('ghg_area_15m_fmm_applied_price'), ref('ba_15m_resource_fmm_ghg_attribution_mw')) }}
union all
{{ missing_price(
    '491',
    ref('ghg_area_15m_fmm_applied_price'),
    ref('ba_hourly_resource_day_ahead_ghg_attribution_mw')
) }}
union all
{{ missing_price('491', ref('ghg_area_5m_rtd_applied_price'), ref('ba_5m_resource_rtd_ghg_attribution_mw')) }}
union all
{{ missing_price('491', ref('ghg_area_5m_rtd_applied_price'), ref('ba_15m_resource_fmm_ghg_attribution_mw')) }}
union all
{{ missing_total(
    '8470',
    ref('tsr_hourly_real_time_pathway2_revenue_amount'),
    ref('ba_hourly_transfer_pathway2_holder_flag'),
    when='value = 1'
) }}
union all
{{ missing_total(
    '6774',
    ref('baa_5m_congestion_offset_demand_quantity'),
    ref('ba_5m_measured_demand_allocation_ratio'),
    when="baa = 'CISO'"
) }}
union all
-- The weights of an hourly price start from the schedules of all load at the node (E15).
select distinct
    loads.business_associate,
    loads.baa,
    case when loads.baa = 'CISO' then '6475' else '64750' end as charge_code,
    '15MDAMLAPLoadScheduleQuantity' as determinant
from {{ ref('ba_5m_resource_hourly_priced_uie_quantity') }} as loads
inner join {{ ref('nodal_15m_fmm_load_change_quantity') }} as weights
    on loads.pnode = weights.pnode and loads.trading_hour = weights.trading_hour
where
    loads.value <> 0
    and not exists (
        select 1 from {{ ref('hourly_nodal_real_time_lmp') }} as prices
        where prices.pnode = loads.pnode and prices.trading_hour = loads.trading_hour
    )
    and not exists (
        select 1 from {{ ref('dam_lap_load_schedule_quantity_15m') }} as totals
        where totals.apnode = weights.pnode and totals.trading_hour = weights.trading_hour
    )
union all
{{ missing_total(
    'RT_GHG_OFFSET',
    ref('ghg_area_hourly_real_time_offset_amount'),
    ref('ba_hourly_partial_ghg_area_demand_quantity'),
    when='value > 0'
) }}
union all
{{ missing_total(
    'RT_GHG_OFFSET',
    ref('ghg_area_hourly_real_time_demand_quantity'),
    ref('ba_hourly_partial_ghg_area_demand_quantity'),
    when='value > 0'
) }}
union all
-- Only the GHG component of a load's node shows that it lies inside a partly regulated area.
select distinct
    demand.business_associate,
    demand.baa,
    'RT_GHG_OFFSET' as charge_code,
    'GHGAreaNodal5MRTDAppliedMGCPrice' as determinant
from {{ ref('ba_hourly_partial_ghg_area_demand_quantity') }} as demand
where
    not {{ in_market_scope() }}
    and not exists (select 1 from {{ ref('ghg_area_hourly_nodal_day_ahead_applied_mgc_price') }})
    and not exists (select 1 from {{ ref('ghg_area_nodal_15m_fmm_applied_mgc_price') }})
    and not exists (select 1 from {{ ref('ghg_area_nodal_5m_rtd_applied_mgc_price') }})
