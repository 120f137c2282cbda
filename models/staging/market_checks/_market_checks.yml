anchors:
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
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}

models:
  - name: ba_hourly_resource_day_ahead_bid_max_mw
    description: The top of a resource's day-ahead energy bid, which is its upper economic limit.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceDayAheadBidMaxMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11030, BRQ-11110, BRQ-11060, BRQ-11070]
        starts_family: [sufficiency_evaluation]

  - name: ba_hourly_resource_day_ahead_bid_min_mw
    description: >-
      The bottom of a resource's day-ahead energy bid: negative for storage and exports. Leave it out for a unit that
      may stay off.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceDayAheadBidMinMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11030]

  - name: ba_hourly_resource_day_ahead_self_schedule_mw
    description: A resource's day-ahead energy self-schedule. Exports and charging are negative.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceDayAheadSelfScheduleMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11030, BRQ-11060, BRQ-12170]
        starts_family: [sufficiency_evaluation]

  - name: ba_hourly_resource_ver_forecast_mw
    description: The day-ahead forecast of a variable energy resource.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceVERForecastMW
        frequency: hourly
        unit: MW
        section: "5.2"
        requirements: [BRQ-04020a, BRQ-04020b]
        minimum: 0
        starts_family: [sufficiency_evaluation]

  - name: ba_hourly_resource_capacity_bid_mw
    description: How much of a capacity service a resource bids day-ahead, beyond what it self-provides.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyResourceCapacityBidMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11040, BRQ-11050, BRQ-11090, BRQ-11092]
        minimum: 0
        codes:
          service: [IRU, IRD, RCU, RCD, REG_UP, REG_DOWN, SPIN, NON_SPIN]

  - name: ba_hourly_resource_as_self_provision_mw
    description: An ancillary service that a resource self-provides day-ahead.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyResourceASSelfProvisionMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11080]
        minimum: 0
        codes:
          service: [REG_UP, REG_DOWN, SPIN, NON_SPIN]

  - name: ba_hourly_resource_submitted_bid_price
    description: The price of a day-ahead bid segment as it was submitted, before any mitigation.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *service, *bid_segment, *trading_hour, *value,
       *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceSubmittedBidPrice
        frequency: hourly
        unit: $/MWh
        section: "5.5"
        requirements: [BRQ-11030]
        codes:
          service: [ENERGY, IRU, IRD, RCU, RCD, REG_UP, REG_DOWN, SPIN, NON_SPIN]

  - name: ba_hourly_resource_real_time_bid_max_mw
    description: The top of a resource's real-time energy bid.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceRealTimeBidMaxMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11220]
        starts_family: [must_offer_checks]

  - name: ba_hourly_resource_real_time_bid_min_mw
    description: The bottom of a resource's real-time energy bid.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceRealTimeBidMinMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11220]

  - name: ba_hourly_resource_real_time_self_schedule_mw
    description: A resource's real-time energy self-schedule.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceRealTimeSelfScheduleMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11220]
        starts_family: [must_offer_checks]

  - name: resource_rse_eligible_flag
    description: >-
      1 where the master file lets a resource, or a transfer resource, count in the day-ahead sufficiency evaluation.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceRSEEligibleFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02060, BRQ-02110, BRQ-02082]

  - name: resource_kind_flag
    description: 1 where a resource is of a kind that has rules of its own.
    columns: [*resource, *component_type, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceKindFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02080, BRQ-02084]
        codes:
          component_type: [DYNAMIC, PSEUDO_TIE, PSEUDO_TIE_OUT, WHEEL, PT_WHEEL, NON_PT_EXPORT, RA, SOLAR, WIND]

  - name: resource_rse_commodity_flag
    description: 1 for the one service for which an eligible transfer resource is registered.
    columns: [*resource, *service, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceRSECommodityFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02120]
        codes:
          service: [ENERGY, IRU, IRD, REG_UP, REG_DOWN, SPIN, NON_SPIN]

  - name: resource_pmax_mw
    description: A resource's registered maximum output.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourcePmaxMW
        frequency: daily
        unit: MW
        section: "5.11"
        requirements: [BRQ-17040]
        minimum: 0

  - name: resource_ghg_area_flag
    description: 1 where a resource lies in a GHG regulation area. Not needed where its whole balancing area does.
    columns: [*resource, *ghg_area, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceGHGAreaFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02141]

  - name: resource_ghg_pseudo_tie_flag
    description: 1 where a resource is a GHG pseudo-tie into a regulation area.
    columns: [*resource, *ghg_area, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceGHGPseudoTieFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02145]

  - name: ba_hourly_resource_ghg_bid_mw
    description: How much of its output a resource offers day-ahead to a GHG regulation area.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyResourceGHGBidMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11100]
        minimum: 0
        starts_family: [ghg_bid_checks, ghg_attribution_checks]

  - name: ba_hourly_resource_submitted_ghg_bid_price
    description: The GHG bid adder that a resource submitted for a regulation area.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyResourceSubmittedGHGBidPrice
        frequency: hourly
        unit: $/MWh
        section: "5.5"
        requirements: [BRQ-11100]
        starts_family: [ghg_bid_checks]

  - name: ba_hourly_resource_ghg_contract_mw
    description: Capacity that a resource has committed by contract to the demand of a GHG regulation area.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyResourceGHGContractMW
        frequency: hourly
        unit: MW
        section: "5.1"
        requirements: [BRQ-02142]
        minimum: 0
        starts_family: [ghg_attribution_checks]

  - name: tsr_hourly_contract_self_schedule_mw
    description: Energy self-scheduled under a contract on a transfer resource. Into its own area is positive.
    columns:
      [*resource, *baa, *paired_resource, *counter_baa, *contract, *contract_type, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: TSRHourlyContractSelfScheduleMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11170, BRQ-12030a]
        required: [resource, baa, paired_resource, counter_baa]
        starts_family: [contract_checks]

  - name: resource_contract_capacity_mw
    description: The most that one resource may self-schedule under a contract.
    columns: [*resource, *contract, *contract_type, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceContractCapacityMW
        frequency: daily
        unit: MW
        section: "5.5"
        requirements: [BRQ-11260, BRQ-02134]
        minimum: 0
        starts_family: [contract_checks]

  - name: baa_dr_inclusion_flag
    description: 1 where an entity may adjust its forecast for demand response.
    columns: [*baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAADRInclusionFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02042, BRQ-04051]

  - name: baa_15m_fmm_net_export_mw
    description: An area's net transfer out in the fifteen-minute market.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA15MFMMNetExportMW
        frequency: 15min
        unit: MW
        section: "5.11"
        requirements: [BRQ-17210]
        starts_family: [real_time_ghg_checks]

  - name: baa_5m_rtd_net_export_mw
    description: An area's net transfer out in the five-minute market.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA5MRTDNetExportMW
        frequency: 5min
        unit: MW
        section: "5.11"
        requirements: [BRQ-17210]
        starts_family: [real_time_ghg_checks]
