anchors:
  - &trade_date {name: trade_date, description: "{{ doc('trade_date') }}"}
  - &determinant {name: determinant, description: "{{ doc('determinant') }}"}
  - &kind {name: kind, description: "{{ doc('kind') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &unit {name: unit, description: "{{ doc('unit') }}"}
  - &requirements {name: requirements, description: "{{ doc('requirements') }}"}
  - &message {name: message, description: "{{ doc('message') }}"}
  - &statement {name: statement, description: "{{ doc('statement') }}"}
  - &run_id {name: run_id, description: "{{ doc('run_id') }}"}
  - &is_scenario {name: is_scenario, description: "{{ doc('is_scenario') }}"}
  - &family {name: family, description: "{{ doc('family') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &apnode {name: apnode, description: "{{ doc('apnode') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &market {name: market, description: "{{ doc('market') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}

models:
  - name: fct_market_findings
    description: >-
      What the checks of the market's decisions found. A finding never stops a settlement. `tieout explain` traces one
      by its determinant.
    config:
      meta:
        family: market_checks
        key: [determinant, business_associate, resource, baa, trading_hour, trading_interval, detail]
    columns:
      - *trade_date
      - *determinant
      - *kind
      - *business_associate
      - *resource
      - *baa
      - *trading_hour
      - *trading_interval
      - {name: detail, description: 'The finding''s other attributes, such as contract=CRN1.'}
      - *value
      - *unit
      - *requirements
      - *message
      - *statement
      - *run_id
      - *is_scenario

  - name: fct_market_checks
    description: Each check of the market's decisions, whether its family ran, and how much it found.
    config:
      meta:
        family: market_checks
        key: [determinant]
    columns:
      - *trade_date
      - *determinant
      - *kind
      - *family
      - *requirements
      - *message
      - {name: has_run, description: 'Whether an input started its family. If not, no finding means nothing.'}
      - {name: finding_count, description: Its rows in fct_market_findings.}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_rse_requirements
    description: >-
      Each area's sufficiency requirement: its own, after the diversity benefit, and after eligible transfers.
    config:
      meta:
        requirements: [BRQ-20082, BRQ-12030, BRQ-20070]
        family: requirements
        key: [baa, service, trading_hour]
    columns:
      - *trade_date
      - *baa
      - *service
      - *trading_hour
      - {name: original_mw, description: The area's own requirement.}
      - {name: benefit_mw, description: Its share of the diversity benefit.}
      - {name: with_benefit_mw, description: The requirement after that share.}
      - {name: moved_mw, description: What eligible transfers move away; negative if they bring more.}
      - {name: adjusted_mw, description: What the area's own resources must cover.}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_demand_forecasts
    description: Each zone's load forecast, beside its demand response.
    config:
      meta:
        requirements: [BRQ-20130, BRQ-12016a, BRQ-20242]
        family: requirements
        key: [baa, apnode, trading_hour]
    columns:
      - *trade_date
      - *baa
      - *apnode
      - *trading_hour
      - {name: base_forecast_mw, description: The forecast before demand response.}
      - {name: submitted_dr_mw, description: The demand response submitted.}
      - {name: included_dr_mw, description: The part that the forecast takes in.}
      - {name: excluded_dr_mw, description: The part that it leaves out.}
      - {name: load_forecast_mw, description: The forecast after demand response.}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_rse_deficiencies
    description: >-
      The shadow evaluation's deficiencies, beside the requirement. They are Tieout's estimate, not the ISO's result.
    config:
      meta:
        requirements: [BRQ-20070, BRQ-20080]
        family: sufficiency_evaluation
        key: [baa, service, trading_hour]
    columns:
      - *trade_date
      - *baa
      - *service
      - *trading_hour
      - {name: required_mw, description: The requirement after the diversity benefit and transfers.}
      - {name: scheduled_mw, description: What the area's resources are scheduled for.}
      - {name: upward_deficiency_mw, description: What is lacking upward.}
      - {name: downward_deficiency_mw, description: What is lacking downward.}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_rse_pass_indicators
    description: >-
      Whether an area passes the shadow evaluation, beside the ISO's result and the power balance of the IFM and RUC.
    config:
      meta:
        requirements: [BRQ-20070, BRQ-20080]
        family: sufficiency_evaluation
        key: [baa, trading_hour]
    columns:
      - *trade_date
      - *baa
      - *trading_hour
      - {name: shadow_passed_up, description: Whether the shadow evaluation passes upward.}
      - {name: shadow_passed_down, description: Whether it passes downward.}
      - {name: settled_passed_up, description: The upward result that the run settled on. Null if there is none.}
      - {name: settled_passed_down, description: The downward one.}
      - {name: ifm_passed, description: 'Whether no relaxation of the IFM is loaded, or one of 0.'}
      - {name: ruc_passed, description: The same for RUC.}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_rse_resource_schedules
    description: >-
      Each resource's schedule in the shadow evaluation. It is one of the schedules that give the least shortfall, and
      ignores prices.
    config:
      meta:
        requirements: [BRQ-20050, BRQ-20051, BRQ-20052, BRQ-20053]
        family: sufficiency_evaluation
        key: [business_associate, resource, resource_type, baa, service, trading_hour]
    columns:
      - *trade_date
      - *business_associate
      - *resource
      - *resource_type
      - *baa
      - *service
      - *trading_hour
      - {name: shadow_schedule_mw, description: The energy or reserve scheduled.}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_rse_bid_capacity
    description: What an area's eligible resources offer to the sufficiency evaluation, without prices.
    config:
      meta:
        requirements: [BRQ-20062, BRQ-11295]
        family: sufficiency_evaluation
        key: [baa, service, trading_hour]
    columns:
      - *trade_date
      - *baa
      - *service
      - *trading_hour
      - {name: offer_count, description: How many resources offer.}
      - {name: offered_min_mw, description: The sum of the bottoms of their ranges.}
      - {name: offered_max_mw, description: The sum of the tops.}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_ver_forecasts
    description: The day-ahead forecasts of an area's variable resources.
    config:
      meta:
        requirements: [BRQ-20140]
        family: sufficiency_evaluation
        key: [baa, trading_hour, technology]
    columns:
      - *trade_date
      - *baa
      - *trading_hour
      - {name: technology, description: SOLAR or WIND; blank without a ResourceKindFlag.}
      - {name: ver_forecast_mw, description: The sum of the forecasts.}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_transfer_resources
    description: Each transfer resource's limit and day-ahead awards. What serves its own area is positive.
    config:
      meta:
        requirements: [BRQ-20010, BRQ-20011, BRQ-20013, BRQ-11190]
        family: requirements
        key: [resource, baa, paired_resource, counter_baa, trading_hour]
    columns:
      - *trade_date
      - *resource
      - *baa
      - *paired_resource
      - *counter_baa
      - *trading_hour
      - {name: limit_mw, description: "{{ doc('limit_mw') }}"}
      - {name: self_schedule_mw, description: Its self-schedules under contracts.}
      - {name: energy_award_mw, description: Its award of energy.}
      - {name: iru_award_mw, description: Its award of imbalance reserve up.}
      - {name: ird_award_mw, description: Its award of imbalance reserve down.}
      - {name: rcu_award_mw, description: Its award of reliability capacity up.}
      - {name: rcd_award_mw, description: Its award of reliability capacity down.}
      - {name: is_rse_eligible, description: Whether it counts in the sufficiency evaluation.}
      - {name: is_pathway_2, description: Whether a holder released it on pathway 2.}
      - name: unused_mw
        description: >-
          What energy, upward capacity and upward self-provision leave of the limit, in its direction.
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_net_transfers
    description: Each area's net day-ahead transfer of energy and of each capacity service.
    config:
      meta:
        requirements: [BRQ-20090]
        family: market_checks
        key: [baa, service, trading_hour]
    columns:
      - *trade_date
      - *baa
      - *service
      - *trading_hour
      - {name: net_export_mw, description: 'What the area sends out, less what it takes in.'}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_day_ahead_awards
    description: Each resource's day-ahead energy schedule and capacity awards.
    config:
      meta:
        requirements: [BRQ-20000]
        family: market_checks
        key: [business_associate, resource, resource_type, baa, service, trading_hour]
    columns:
      - *trade_date
      - *business_associate
      - *resource
      - *resource_type
      - *baa
      - *service
      - *trading_hour
      - {name: award_mw, description: The schedule or award. Load and exports are negative.}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_contract_schedules
    description: Day-ahead self-schedules by contract, and whether they keep their priority.
    config:
      meta:
        requirements: [BRQ-20057, BRQ-11106]
        family: contract_checks
        key: [contract, contract_type, business_associate, resource, resource_type, baa, pnode, trading_hour]
    columns:
      - *trade_date
      - *contract
      - *contract_type
      - *business_associate
      - *resource
      - *resource_type
      - *baa
      - *pnode
      - *trading_hour
      - {name: contract_schedule_mw, description: The self-schedule. A source is positive.}
      - {name: entitlement_mw, description: 'The whole contract''s entitlement, if it is loaded.'}
      - {name: keeps_priority, description: False where the self-schedules become price takers.}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_ghg_attributions
    description: What each market attributed from each resource to each GHG regulation area.
    config:
      meta:
        requirements: [BRQ-20020, BRQ-20022, BRQ-20023, BRQ-20024, BRQ-20030, BRQ-20031]
        family: market_checks
        key: [market, business_associate, resource, resource_type, baa, ghg_area, trading_hour, trading_interval]
    columns:
      - *trade_date
      - *market
      - *business_associate
      - *resource
      - *resource_type
      - *baa
      - *ghg_area
      - *trading_hour
      - *trading_interval
      - {name: attribution_mw, description: The output that is deemed to serve the regulation area.}
      - {name: reference_point_mw, description: 'The day-ahead GHG reference point, if it is loaded.'}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_ghg_imports
    description: The import that each market deems into each GHG regulation area.
    config:
      meta:
        requirements: [BRQ-20100]
        family: market_checks
        key: [market, ghg_area, trading_hour, trading_interval]
    columns:
      - *trade_date
      - *market
      - *ghg_area
      - *trading_hour
      - *trading_interval
      - {name: deemed_import_mw, description: The sum of the attributions that are loaded.}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_pools
    description: Tag shortfalls, resupply and the pools that follow from them.
    config:
      meta:
        requirements: [BRQ-20110, BRQ-20120, BRQ-15130, BRQ-15132]
        family: pools
        key: [baa, trading_hour]
    columns:
      - *trade_date
      - *baa
      - *trading_hour
      - {name: gross_import_mw, description: Day-ahead imports and transfers in.}
      - {name: early_tagged_mw, description: Tagged three hours after the day-ahead results.}
      - {name: early_shortfall_mw, description: Untagged then; 0 passes. Null for an area that is not tested.}
      - {name: final_tagged_mw, description: Tagged five hours before the hour.}
      - {name: final_shortfall_mw, description: Untagged then; 0 passes. Null for an area that is not tested.}
      - {name: resupply_mw, description: The real-time bid range that awards leave free.}
      - name: resupply_shortfall_mw
        description: >-
          What it does not cover; 0 passes. Null for an area that is not tested.
      - {name: in_upward_pool, description: Whether the area is in the upward pool.}
      - {name: in_downward_pool, description: Whether it is in the downward pool.}
      - {name: in_aet_sub_pool, description: Whether it gets assistance energy if the upward pool fails.}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_area_mitigation
    description: Where an area's balance was tested for market power, and with what result.
    config:
      meta:
        requirements: [BRQ-20068]
        family: mitigation
        key: [market, service, baa, trading_hour, trading_interval]
    columns:
      - *trade_date
      - *market
      - *service
      - *baa
      - *trading_hour
      - *trading_interval
      - {name: shadow_price, description: "{{ doc('shadow_price') }}"}
      - {name: residual_supplier_index, description: 'The index, if it is loaded.'}
      - {name: is_uncompetitive, description: Whether the balance is uncompetitive.}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_net_export_limits
    description: The inputs and result of each area's net export limit.
    config:
      meta:
        requirements: [BRQ-20156, BRQ-11291]
        family: transfer_checks
        key: [baa, trading_hour]
    columns:
      - *trade_date
      - *baa
      - *trading_hour
      - {name: confidence_factor, description: The share of ineligible supply that counts.}
      - {name: reliability_margin_mw, description: The capacity kept back.}
      - {name: export_limit_mw, description: The limit. Null where it does not apply.}
      - {name: is_activated, description: Whether the entity activated the limit.}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_day_ahead_prices
    description: The day-ahead price of each commodity at which each resource settles.
    config:
      meta:
        requirements: [BRQ-20040]
        family: allocation
        key: [business_associate, resource, resource_type, baa, service, trading_hour]
    columns:
      - *trade_date
      - *business_associate
      - *resource
      - *resource_type
      - *baa
      - *service
      - *trading_hour
      - {name: commodity_price, description: 'The price, in dollars for each MWh, or for each MW and hour.'}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_area_schedules
    description: Every day-ahead schedule, award and commitment in an area.
    config:
      meta:
        requirements: [BRQ-20054]
        family: allocation
        key: [business_associate, resource, resource_type, baa, trading_hour]
    columns:
      - *trade_date
      - *business_associate
      - *resource
      - *resource_type
      - *baa
      - *trading_hour
      - {name: scheduled_mwh, description: Day-ahead energy.}
      - {name: awarded_iru_mw, description: Imbalance reserve up.}
      - {name: awarded_ird_mw, description: Imbalance reserve down.}
      - {name: awarded_rcu_mw, description: Reliability capacity up.}
      - {name: awarded_rcd_mw, description: Reliability capacity down.}
      - {name: awarded_reg_up_mw, description: Regulation up.}
      - {name: awarded_reg_down_mw, description: Regulation down.}
      - {name: awarded_spin_mw, description: Spinning reserve.}
      - {name: awarded_non_spin_mw, description: Non-spinning reserve.}
      - {name: ifm_commitment, description: 1 where the IFM committed the resource.}
      - {name: ruc_commitment, description: 1 where RUC committed the resource.}
      - *statement
      - *run_id
      - *is_scenario

  - name: rpt_interchange_by_contract
    description: Each intertie's schedule and delivery by contract. A blank contract holds the rest.
    config:
      meta:
        requirements: [BRQ-20057]
        family: allocation
        key: [business_associate, resource, resource_type, baa, contract, contract_type, trading_hour]
    columns:
      - *trade_date
      - *business_associate
      - *resource
      - *resource_type
      - *baa
      - *contract
      - *contract_type
      - *trading_hour
      - {name: interchange_scheduled_mwh, description: The day-ahead schedule. An export is negative.}
      - {name: interchange_delivered_mwh, description: The energy that the tags show as delivered.}
      - *statement
      - *run_id
      - *is_scenario
