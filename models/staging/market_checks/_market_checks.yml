anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023", named_by: tieout}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &bid_segment {name: bid_segment, description: "{{ doc('bid_segment') }}"}
  - &component_type {name: component_type, description: "{{ doc('component_type') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
  - &BrtQ_K-hourly
    [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value, *source_file,
     *source_line]
  - &BrtQ_Kb-hourly
    [*business_associate, *resource, *resource_type, *baa, *service, *bid_segment, *trading_hour, *value,
     *source_file, *source_line]
  - &r-daily
    [*resource, *value, *source_file, *source_line]
  - &rF_-daily
    [*resource, *component_type, *value, *source_file, *source_line]
  - &rK-daily
    [*resource, *service, *value, *source_file, *source_line]
  - &rG-daily
    [*resource, *ghg_area, *value, *source_file, *source_line]
  - &Q_G-daily
    [*baa, *ghg_area, *value, *source_file, *source_line]
  - &BrtQ_G-hourly
    [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value, *source_file,
     *source_line]
  - &Q_-hourly
    [*baa, *trading_hour, *value, *source_file, *source_line]
  - &rQ_r_Q__Nz_-hourly
    [*resource, *baa, *paired_resource, *counter_baa, *contract, *contract_type, *trading_hour, *value, *source_file,
     *source_line]
  - &rNz_-daily
    [*resource, *contract, *contract_type, *value, *source_file, *source_line]
  - &Q_-daily
    [*baa, *value, *source_file, *source_line]

models:
  - name: ba_hourly_resource_day_ahead_bid_max_mw
    description: The top of a resource's day-ahead energy bid, which is its upper economic limit.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceDayAheadBidMaxMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11030, BRQ-11110, BRQ-11060, BRQ-11070]
        role: input
        starts_family: [sufficiency_evaluation]
        family: market_checks

  - name: ba_hourly_resource_day_ahead_bid_min_mw
    description: >-
      The bottom of a resource's day-ahead energy bid: negative for storage and exports. Leave it out for a unit that
      may stay off.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceDayAheadBidMinMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11030]
        role: input
        family: market_checks

  - name: ba_hourly_resource_day_ahead_self_schedule_mw
    description: A resource's day-ahead energy self-schedule. Exports and charging are negative.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceDayAheadSelfScheduleMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11030, BRQ-11060, BRQ-12170]
        role: input
        starts_family: [sufficiency_evaluation]
        family: market_checks

  - name: ba_hourly_resource_ver_forecast_mw
    description: The day-ahead forecast of a variable energy resource.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceVERForecastMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.2"
        requirements: [BRQ-04020a, BRQ-04020b]
        role: input
        minimum: 0
        starts_family: [sufficiency_evaluation]
        family: market_checks

  - name: ba_hourly_resource_capacity_bid_mw
    description: How much of a capacity service a resource bids day-ahead, beyond what it self-provides.
    columns: *BrtQ_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceCapacityBidMW
        subscript: B r t Q' K
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11040, BRQ-11050, BRQ-11090, BRQ-11092]
        role: input
        minimum: 0
        codes:
          service: [IRU, IRD, RCU, RCD, REG_UP, REG_DOWN, SPIN, NON_SPIN]
        family: market_checks

  - name: ba_hourly_resource_as_self_provision_mw
    description: An ancillary service that a resource self-provides day-ahead.
    columns: *BrtQ_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceASSelfProvisionMW
        subscript: B r t Q' K
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11080]
        role: input
        minimum: 0
        codes:
          service: [REG_UP, REG_DOWN, SPIN, NON_SPIN]
        family: market_checks

  - name: ba_hourly_resource_submitted_bid_price
    description: The price of a day-ahead bid segment as it was submitted, before any mitigation.
    columns: *BrtQ_Kb-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceSubmittedBidPrice
        subscript: B r t Q' K b
        frequency: hourly
        unit: $/MWh
        section: "5.5"
        requirements: [BRQ-11030]
        role: input
        codes:
          service: [ENERGY, IRU, RCU]
        family: market_checks

  - name: ba_hourly_resource_real_time_bid_max_mw
    description: The top of a resource's real-time energy bid.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRealTimeBidMaxMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11220]
        role: input
        starts_family: [must_offer_checks]
        family: market_checks

  - name: ba_hourly_resource_real_time_bid_min_mw
    description: The bottom of a resource's real-time energy bid.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRealTimeBidMinMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11220]
        role: input
        family: market_checks

  - name: ba_hourly_resource_real_time_self_schedule_mw
    description: A resource's real-time energy self-schedule.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRealTimeSelfScheduleMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11220]
        role: input
        starts_family: [must_offer_checks]
        family: market_checks

  - name: resource_rse_eligible_flag
    description: >-
      1 where the master file lets a resource, or a transfer resource, count in the day-ahead sufficiency evaluation.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceRSEEligibleFlag
        subscript: r
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02060, BRQ-02110, BRQ-02082]
        role: input
        family: market_checks

  - name: resource_kind_flag
    description: 1 where a resource is of a kind that has rules of its own.
    columns: *rF_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceKindFlag
        subscript: r F'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02080, BRQ-02084]
        role: input
        codes:
          component_type: [DYNAMIC, PSEUDO_TIE, PSEUDO_TIE_OUT, WHEEL, PT_WHEEL, NON_PT_EXPORT, RA, SOLAR, WIND]
        family: market_checks

  - name: resource_rse_commodity_flag
    description: 1 for the one service for which an eligible transfer resource is registered.
    columns: *rK-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceRSECommodityFlag
        subscript: r K
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02120]
        role: input
        codes:
          service: [ENERGY, IRU, IRD, REG_UP, REG_DOWN, SPIN, NON_SPIN]
        family: market_checks

  - name: resource_pmax_mw
    description: A resource's registered maximum output.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourcePmaxMW
        subscript: r
        frequency: daily
        unit: MW
        section: "5.11"
        requirements: [BRQ-17040]
        role: input
        minimum: 0
        family: market_checks

  - name: resource_ghg_area_flag
    description: 1 where a resource lies in a GHG regulation area. Not needed where its whole balancing area does.
    columns: *rG-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceGHGAreaFlag
        subscript: r G
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02141]
        role: input
        family: market_checks

  - name: resource_ghg_pseudo_tie_flag
    description: 1 where a resource is a GHG pseudo-tie into a regulation area.
    columns: *rG-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceGHGPseudoTieFlag
        subscript: r G
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02145]
        role: input
        family: market_checks

  - name: baa_partial_ghg_area_flag
    description: 1 where only a part of a balancing area lies in a GHG regulation area.
    columns: *Q_G-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAPartialGHGAreaFlag
        subscript: Q' G
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02185, BRQ-02143]
        role: input
        family: shared_inputs

  - name: ba_hourly_resource_ghg_bid_mw
    description: How much of its output a resource offers day-ahead to a GHG regulation area.
    columns: *BrtQ_G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceGHGBidMW
        subscript: B r t Q' G
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11100]
        role: input
        minimum: 0
        starts_family: [ghg_bid_checks, ghg_attribution_checks]
        family: market_checks

  - name: ba_hourly_resource_submitted_ghg_bid_price
    description: The GHG bid adder that a resource submitted for a regulation area.
    columns: *BrtQ_G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceSubmittedGHGBidPrice
        subscript: B r t Q' G
        frequency: hourly
        unit: $/MWh
        section: "5.5"
        requirements: [BRQ-11100]
        role: input
        starts_family: [ghg_bid_checks]
        family: market_checks

  - name: ba_hourly_resource_ghg_contract_mw
    description: Capacity that a resource has committed by contract to the demand of a GHG regulation area.
    columns: *BrtQ_G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceGHGContractMW
        subscript: B r t Q' G
        frequency: hourly
        unit: MW
        section: "5.1"
        requirements: [BRQ-02142]
        role: input
        minimum: 0
        starts_family: [ghg_attribution_checks]
        family: market_checks

  - name: baa_hourly_ifm_power_balance_relaxation_mw
    description: "By how much the IFM relaxed an area's power balance: positive if short, negative if in surplus."
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIFMPowerBalanceRelaxationMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13095]
        role: input
        starts_family: [transfer_checks]
        family: market_checks

  - name: baa_hourly_ruc_power_balance_relaxation_mw
    description: "By how much RUC relaxed an area's power balance: positive if short, negative if in surplus."
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRUCPowerBalanceRelaxationMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13095]
        role: input
        starts_family: [transfer_checks]
        family: market_checks

  - name: tsr_hourly_contract_self_schedule_mw
    description: Energy self-scheduled under a contract on a transfer resource. Into its own area is positive.
    columns: *rQ_r_Q__Nz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyContractSelfScheduleMW
        subscript: r Q' r' Q'' N z'
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11170, BRQ-12030a]
        role: input
        required: [resource, baa, paired_resource, counter_baa]
        starts_family: [contract_checks]
        family: market_checks

  - name: resource_contract_capacity_mw
    description: The most that one resource may self-schedule under a contract.
    columns: *rNz_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceContractCapacityMW
        subscript: r N z'
        frequency: daily
        unit: MW
        section: "5.5"
        requirements: [BRQ-11260, BRQ-02134]
        role: input
        minimum: 0
        starts_family: [contract_checks]
        family: market_checks

  - name: baa_dr_inclusion_flag
    description: 1 where an entity may adjust its forecast for demand response.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAADRInclusionFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02042, BRQ-04051]
        role: input
        family: market_checks
