-- What participants pay each other through the ISO, as opposed to its fees. These must add up to zero.
{{ billed(ref('ba_edam_rse_surcharge_alloc_amount')) }}
union all
{{ billed(ref('ba_daily_day_ahead_energy_amount')) }}
union all
{{ billed(ref('ba_daily_virtual_award_amount')) }}
union all
{{ billed(ref('ba_daily_day_ahead_ghg_amount')) }}
union all
{{ billed(ref('ba_daily_contract_credit_amount')) }}
union all
{{ billed(ref('ba_daily_day_ahead_energy_transfer_revenue_amount')) }}
union all
{{ billed(ref('ba_daily_day_ahead_energy_pathway2_revenue_amount')) }}
union all
{{ billed(ref('ba_daily_day_ahead_congestion_amount')) }}
union all
{{ billed(ref('ba_daily_day_ahead_loss_offset_amount')) }}
union all
{{ billed(ref('ba_daily_day_ahead_ghg_offset_amount')) }}
union all
{{ billed(ref('ba_daily_day_ahead_energy_offset_amount')) }}
union all
{{ billed(ref('ba_daily_ancillary_services_amount')) }}
union all
{{ billed(ref('ba_daily_ancillary_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_iru_amount')) }}
union all
{{ billed(ref('ba_daily_iru_tier1_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_iru_tier2_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_ird_amount')) }}
union all
{{ billed(ref('ba_daily_ird_tier1_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_ird_tier2_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_ir_transfer_revenue_amount')) }}
union all
{{ billed(ref('ba_daily_ir_pathway2_revenue_amount')) }}
union all
{{ billed(ref('ba_daily_ir_congestion_amount')) }}
union all
{{ billed(ref('ba_daily_rcu_amount')) }}
union all
{{ billed(ref('ba_daily_rcu_tier1_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_rcu_tier2_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_rcd_amount')) }}
union all
{{ billed(ref('ba_daily_rcd_tier1_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_rcd_tier2_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_rc_transfer_revenue_amount')) }}
union all
{{ billed(ref('ba_daily_rc_pathway2_revenue_amount')) }}
union all
{{ billed(ref('ba_daily_ifm_bcr_amount')) }}
union all
{{ billed(ref('ba_daily_ifm_bcr_tier1_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_ifm_bcr_tier2_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_rse_failure_surcharge_amount')) }}
union all
{{ billed(ref('ba_daily_real_time_transfer_value_amount')) }}
union all
{{ billed(ref('ba_daily_real_time_transfer_revenue_amount')) }}
union all
{{ billed(ref('ba_daily_real_time_pathway2_revenue_amount')) }}
union all
{{ billed(ref('ba_daily_virtual_liquidation_amount')) }}
union all
{{ billed(ref('ba_daily_fmm_iie_amount')) }}
union all
{{ billed(ref('ba_daily_eim_fmm_iie_amount')) }}
union all
{{ billed(ref('ba_daily_rtd_iie_amount')) }}
union all
{{ billed(ref('ba_daily_eim_rtd_iie_amount')) }}
union all
{{ billed(ref('ba_daily_uie_amount')) }}
union all
{{ billed(ref('ba_daily_eim_uie_amount')) }}
union all
{{ billed(ref('ba_daily_real_time_ghg_amount')) }}
union all
{{ billed(ref('ba_daily_ufe_amount')) }}
union all
{{ billed(ref('ba_daily_eim_ufe_amount')) }}
union all
{{ billed(ref('ba_daily_real_time_contract_credit_amount')) }}
union all
{{ billed(ref('ba_daily_real_time_congestion_offset_amount')) }}
union all
{{ billed(ref('ba_daily_eim_real_time_congestion_offset_amount')) }}
union all
{{ billed(ref('ba_daily_real_time_loss_offset_amount')) }}
union all
{{ billed(ref('ba_daily_imbalance_offset_amount')) }}
union all
{{ billed(ref('ba_daily_eim_imbalance_offset_amount')) }}
union all
{{ billed(ref('ba_daily_real_time_ghg_offset_amount')) }}
union all
{{ billed(ref('ba_daily_fru_movement_amount')) }}
union all
{{ billed(ref('ba_daily_fru_uncertainty_amount')) }}
union all
{{ billed(ref('ba_daily_fru_movement_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_fru_tier1_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_fru_tier2_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_frd_movement_amount')) }}
union all
{{ billed(ref('ba_daily_frd_uncertainty_amount')) }}
union all
{{ billed(ref('ba_daily_frd_movement_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_frd_tier1_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_frd_tier2_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_aet_amount')) }}
union all
{{ billed(ref('ba_daily_rtm_bcr_amount')) }}
union all
{{ billed(ref('ba_daily_ruc_bcr_tier1_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_ruc_bcr_tier2_allocation_amount')) }}
union all
{{ billed(ref('ba_daily_rtm_bcr_allocation_amount')) }}
