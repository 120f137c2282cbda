{{ lacking(
    ref('ba_hourly_resource_rcu_bid_price'),
    ref('ba_hourly_res_rcu_awarded_quantity'),
    only_if=ref('ba_hourly_resource_ruc_commitment_flag')
) }}
union all
{{ lacking(
    ref('ba_hourly_resource_rcd_bid_price'),
    ref('ba_hourly_res_rcd_awarded_quantity'),
    only_if=ref('ba_hourly_resource_ruc_commitment_flag')
) }}
union all
{{ lacking(
    ref('ba_hourly_resource_rtm_energy_bid_price'),
    ref('dispatch_interval_optimal_iie'),
    only_if=ref('ba_hourly_resource_rtm_commitment_flag')
) }}
union all
{{ lacking(
    ref('ba_hourly_resource_rtm_energy_bid_price'),
    ref('dispatch_interval_fmm_optimal_iie'),
    only_if=ref('ba_hourly_resource_rtm_commitment_flag')
) }}
union all
{{ lacking(
    ref('ba_hourly_resource_rtm_ghg_bid_price'),
    ref('ba_5m_resource_rtd_ghg_attribution_mw'),
    only_if=ref('ba_hourly_resource_rtm_commitment_flag')
) }}
union all
{{ lacking(ref('ba_hourly_resource_ruc_commitment_flag'), ref('ba_hourly_resource_ruc_commitment_cost_amount')) }}
union all
{{ lacking(ref('ba_hourly_resource_rtm_commitment_flag'), ref('ba_hourly_resource_rtm_start_up_cost_amount')) }}
union all
{{ lacking(ref('ba_hourly_resource_rtm_commitment_flag'), ref('ba_hourly_resource_rtm_minimum_load_cost_amount')) }}
union all
{{ lacking(ref('ba_hourly_resource_rtm_commitment_flag'), ref('ba_hourly_resource_rtm_transition_cost_amount')) }}
union all
{{ lacking(
    ref('ba_hourly_resource_rtm_ghg_bid_price'),
    ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'),
    only_if=ref('ba_hourly_resource_rtm_commitment_flag')
) }}
