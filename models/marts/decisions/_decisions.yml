models:
  - name: fct_market_findings
    description: >-
      What the checks of the market's decisions found. A finding never stops a settlement. `tieout explain` traces one
      by its determinant.
    config:
      meta:
        family: market_checks
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: determinant, description: "{{ doc('determinant') }}"}
      - {name: kind, description: "{{ doc('kind') }}"}
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: resource, description: "{{ doc('resource') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: trading_interval, description: "{{ doc('trading_interval') }}"}
      - {name: detail, description: "The finding's other attributes, such as contract=CRN1."}
      - {name: value, description: "{{ doc('value') }}"}
      - {name: unit, description: "{{ doc('unit') }}"}
      - {name: requirements, description: "{{ doc('requirements') }}"}
      - {name: message, description: "{{ doc('message') }}"}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: fct_market_checks
    description: Each check of the market's decisions, whether its family ran, and how much it found.
    config:
      meta:
        family: market_checks
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: determinant, description: "{{ doc('determinant') }}"}
      - {name: kind, description: "{{ doc('kind') }}"}
      - {name: family, description: "{{ doc('family') }}"}
      - {name: requirements, description: "{{ doc('requirements') }}"}
      - {name: message, description: "{{ doc('message') }}"}
      - {name: has_run, description: "Whether an input started its family. If not, no finding means nothing."}
      - {name: finding_count, description: "Its rows in fct_market_findings."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_rse_requirements
    description: >-
      Each area's sufficiency requirement: its own, after the diversity benefit, and after eligible transfers.
    config:
      meta:
        family: requirements
        requirements: [BRQ-20082, BRQ-12030, BRQ-20070]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: service, description: "{{ doc('service') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: original_mw, description: "The area's own requirement."}
      - {name: benefit_mw, description: "Its share of the diversity benefit."}
      - {name: with_benefit_mw, description: "The requirement after that share."}
      - {name: moved_mw, description: "What eligible transfers move away; negative if they bring more."}
      - {name: adjusted_mw, description: "What the area's own resources must cover."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_demand_forecasts
    description: Each zone's load forecast, beside its demand response.
    config:
      meta:
        family: requirements
        requirements: [BRQ-20130, BRQ-12016a, BRQ-20242]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: apnode, description: "{{ doc('apnode') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: base_forecast_mw, description: "The forecast before demand response."}
      - {name: submitted_dr_mw, description: "The demand response submitted."}
      - {name: included_dr_mw, description: "The part that the forecast takes in."}
      - {name: excluded_dr_mw, description: "The part that it leaves out."}
      - {name: load_forecast_mw, description: "The forecast after demand response."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_rse_deficiencies
    description: >-
      The shadow evaluation's deficiencies, beside the requirement. They are Tieout's estimate, not the ISO's result.
    config:
      meta:
        family: sufficiency_evaluation
        requirements: [BRQ-20070, BRQ-20080]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: service, description: "{{ doc('service') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: required_mw, description: "The requirement after the diversity benefit and transfers."}
      - {name: scheduled_mw, description: "What the area's resources are scheduled for."}
      - {name: upward_deficiency_mw, description: "What is lacking upward."}
      - {name: downward_deficiency_mw, description: "What is lacking downward."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_rse_pass_indicators
    description: >-
      Whether an area passes the shadow evaluation, beside the ISO's result and the power balance of the IFM and RUC.
    config:
      meta:
        family: sufficiency_evaluation
        requirements: [BRQ-20070, BRQ-20080]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: shadow_passed_up, description: "Whether the shadow evaluation passes upward."}
      - {name: shadow_passed_down, description: "Whether it passes downward."}
      - {name: settled_passed_up, description: "The upward result that the run settled on. Null if there is none."}
      - {name: settled_passed_down, description: "The downward one."}
      - {name: ifm_passed, description: "Whether no relaxation of the IFM is loaded, or one of 0."}
      - {name: ruc_passed, description: "The same for RUC."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_rse_resource_schedules
    description: >-
      Each resource's schedule in the shadow evaluation. It is one of the schedules that give the least shortfall, and
      ignores prices.
    config:
      meta:
        family: sufficiency_evaluation
        requirements: [BRQ-20050, BRQ-20051, BRQ-20052, BRQ-20053]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: resource, description: "{{ doc('resource') }}"}
      - {name: resource_type, description: "{{ doc('resource_type') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: service, description: "{{ doc('service') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: shadow_schedule_mw, description: "The energy or reserve scheduled."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_rse_bid_capacity
    description: What an area's eligible resources offer to the sufficiency evaluation, without prices.
    config:
      meta:
        family: sufficiency_evaluation
        requirements: [BRQ-20062, BRQ-11295]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: service, description: "{{ doc('service') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: offer_count, description: "How many resources offer."}
      - {name: offered_min_mw, description: "The sum of the bottoms of their ranges."}
      - {name: offered_max_mw, description: "The sum of the tops."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_ver_forecasts
    description: The day-ahead forecasts of an area's variable resources.
    config:
      meta:
        family: sufficiency_evaluation
        requirements: [BRQ-20140]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: technology, description: "SOLAR or WIND; blank without a ResourceKindFlag."}
      - {name: ver_forecast_mw, description: "The sum of the forecasts."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_transfer_resources
    description: Each transfer resource's limit and day-ahead awards. What serves its own area is positive.
    config:
      meta:
        family: requirements
        requirements: [BRQ-20010, BRQ-20011, BRQ-20013, BRQ-11190]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: resource, description: "{{ doc('resource') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: paired_resource, description: "{{ doc('paired_resource') }}"}
      - {name: counter_baa, description: "{{ doc('counter_baa') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: limit_mw, description: "The lesser of the limits that the two sides submitted."}
      - {name: self_schedule_mw, description: "Its self-schedules under contracts."}
      - {name: energy_award_mw, description: "Its award of energy."}
      - {name: iru_award_mw, description: "Its award of imbalance reserve up."}
      - {name: ird_award_mw, description: "Its award of imbalance reserve down."}
      - {name: rcu_award_mw, description: "Its award of reliability capacity up."}
      - {name: rcd_award_mw, description: "Its award of reliability capacity down."}
      - {name: is_rse_eligible, description: "Whether it counts in the sufficiency evaluation."}
      - {name: is_pathway_2, description: "Whether a holder released it on pathway 2."}
      - name: unused_mw
        description: What energy, upward capacity and upward self-provision leave of the limit, in its direction.
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_net_transfers
    description: Each area's net day-ahead transfer of energy and of each capacity service.
    config:
      meta:
        family: market_checks
        requirements: [BRQ-20090]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: service, description: "{{ doc('service') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: net_export_mw, description: "What the area sends out, less what it takes in."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_day_ahead_awards
    description: Each resource's day-ahead energy schedule and capacity awards.
    config:
      meta:
        family: market_checks
        requirements: [BRQ-20000]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: resource, description: "{{ doc('resource') }}"}
      - {name: resource_type, description: "{{ doc('resource_type') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: service, description: "{{ doc('service') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: award_mw, description: "The schedule or award. Load and exports are negative."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_contract_schedules
    description: Day-ahead self-schedules by contract, and whether they keep their priority.
    config:
      meta:
        family: contract_checks
        requirements: [BRQ-20057, BRQ-11106]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: contract, description: "{{ doc('contract') }}"}
      - {name: contract_type, description: "{{ doc('contract_type') }}"}
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: resource, description: "{{ doc('resource') }}"}
      - {name: resource_type, description: "{{ doc('resource_type') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: pnode, description: "{{ doc('pnode') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: contract_schedule_mw, description: "The self-schedule. A source is positive."}
      - {name: entitlement_mw, description: "The whole contract's entitlement, if it is loaded."}
      - {name: keeps_priority, description: "False where the self-schedules become price takers."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_ghg_attributions
    description: What each market attributed from each resource to each GHG regulation area.
    config:
      meta:
        family: market_checks
        requirements: [BRQ-20020, BRQ-20022, BRQ-20023, BRQ-20024, BRQ-20030, BRQ-20031]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: market, description: "{{ doc('market') }}"}
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: resource, description: "{{ doc('resource') }}"}
      - {name: resource_type, description: "{{ doc('resource_type') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: ghg_area, description: "{{ doc('ghg_area') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: trading_interval, description: "{{ doc('trading_interval') }}"}
      - {name: attribution_mw, description: "The output that is deemed to serve the regulation area."}
      - {name: reference_point_mw, description: "The day-ahead GHG reference point, if it is loaded."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_ghg_imports
    description: The import that each market deems into each GHG regulation area.
    config:
      meta:
        family: market_checks
        requirements: [BRQ-20100]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: market, description: "{{ doc('market') }}"}
      - {name: ghg_area, description: "{{ doc('ghg_area') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: trading_interval, description: "{{ doc('trading_interval') }}"}
      - {name: deemed_import_mw, description: "The sum of the attributions that are loaded."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_pools
    description: Tag shortfalls, resupply and the pools that follow from them.
    config:
      meta:
        family: pools
        requirements: [BRQ-20110, BRQ-20120, BRQ-15130, BRQ-15132]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: gross_import_mw, description: "Day-ahead imports and transfers in."}
      - {name: early_tagged_mw, description: "Tagged three hours after the day-ahead results."}
      - {name: early_shortfall_mw, description: "Untagged then; 0 passes. Null for an area that is not tested."}
      - {name: final_tagged_mw, description: "Tagged five hours before the hour."}
      - {name: final_shortfall_mw, description: "Untagged then; 0 passes. Null for an area that is not tested."}
      - {name: resupply_mw, description: "The real-time bid range that awards leave free."}
      - name: resupply_shortfall_mw
        description: What it does not cover; 0 passes. Null for an area that is not tested.
      - {name: in_upward_pool, description: "Whether the area is in the upward pool."}
      - {name: in_downward_pool, description: "Whether it is in the downward pool."}
      - {name: in_aet_sub_pool, description: "Whether it gets assistance energy if the upward pool fails."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_area_mitigation
    description: Where an area's balance was tested for market power, and with what result.
    config:
      meta:
        family: mitigation
        requirements: [BRQ-20068]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: market, description: "{{ doc('market') }}"}
      - {name: service, description: "{{ doc('service') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: trading_interval, description: "{{ doc('trading_interval') }}"}
      - {name: shadow_price, description: "The area's marginal cost less the ISO's."}
      - {name: residual_supplier_index, description: "The index, if it is loaded."}
      - {name: is_uncompetitive, description: "Whether the balance is uncompetitive."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_net_export_limits
    description: The inputs and result of each area's net export limit.
    config:
      meta:
        family: transfer_checks
        requirements: [BRQ-20156, BRQ-11291]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: confidence_factor, description: "The share of ineligible supply that counts."}
      - {name: reliability_margin_mw, description: "The capacity kept back."}
      - {name: export_limit_mw, description: "The limit. Null where it does not apply."}
      - {name: is_activated, description: "Whether the entity activated the limit."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_day_ahead_prices
    description: The day-ahead price of each commodity at which each resource settles.
    config:
      meta:
        family: allocation
        requirements: [BRQ-20040]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: resource, description: "{{ doc('resource') }}"}
      - {name: resource_type, description: "{{ doc('resource_type') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: service, description: "{{ doc('service') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: commodity_price, description: "The price, in dollars for each MWh, or for each MW and hour."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_area_schedules
    description: Every day-ahead schedule, award and commitment in an area.
    config:
      meta:
        family: allocation
        requirements: [BRQ-20054]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: resource, description: "{{ doc('resource') }}"}
      - {name: resource_type, description: "{{ doc('resource_type') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: scheduled_mwh, description: "Day-ahead energy."}
      - {name: awarded_iru_mw, description: "Imbalance reserve up."}
      - {name: awarded_ird_mw, description: "Imbalance reserve down."}
      - {name: awarded_rcu_mw, description: "Reliability capacity up."}
      - {name: awarded_rcd_mw, description: "Reliability capacity down."}
      - {name: awarded_reg_up_mw, description: "Regulation up."}
      - {name: awarded_reg_down_mw, description: "Regulation down."}
      - {name: awarded_spin_mw, description: "Spinning reserve."}
      - {name: awarded_non_spin_mw, description: "Non-spinning reserve."}
      - {name: ifm_commitment, description: "1 where the IFM committed the resource."}
      - {name: ruc_commitment, description: "1 where RUC committed the resource."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}

  - name: rpt_interchange_by_contract
    description: Each intertie's schedule and delivery by contract. A blank contract holds the rest.
    config:
      meta:
        family: allocation
        requirements: [BRQ-20057]
    columns:
      - {name: trade_date, description: "{{ doc('trade_date') }}"}
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: resource, description: "{{ doc('resource') }}"}
      - {name: resource_type, description: "{{ doc('resource_type') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: contract, description: "{{ doc('contract') }}"}
      - {name: contract_type, description: "{{ doc('contract_type') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: interchange_scheduled_mwh, description: "The day-ahead schedule. An export is negative."}
      - {name: interchange_delivered_mwh, description: "The energy that the tags show as delivered."}
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - {name: is_scenario, description: "{{ doc('is_scenario') }}"}
