anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023", named_by: tieout}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
  - &rQ_r_Q__K-hourly
    [*resource, *baa, *paired_resource, *counter_baa, *service, *trading_hour, *value]
  - &Q_K-hourly
    [*baa, *service, *trading_hour, *value]
  - &Q_-daily
    [*baa, *value]
  - &BrtQ_G-daily
    [*business_associate, *resource, *resource_type, *baa, *ghg_area, *value]
  - &BrtQ_K-hourly
    [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value]

models:
  - name: ba_hourly_resource_day_ahead_energy_mw
    description: A resource's day-ahead energy schedule for the hour.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceDayAheadEnergyMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.5"
        rulings: [C2]
        requirements: [BRQ-11220, BRQ-15070]
        role: calculated
        formula: ROUND(SettlementIntervalResouceDayAheadEnergy, 2)
        family: market_checks

  - name: ba_hourly_resource_upward_capacity_award_mw
    description: The capacity that a resource holds above its day-ahead schedule.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceUpwardCapacityAwardMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11220, BRQ-15110]
        role: calculated
        formula: >-
          BAHourlyResIRUScheduleQuantity + BAHourlyResRCUAwardedQuantity + BAHourlyResourceDayAheadASAwardMW +
          BAHourlyResourceASSelfProvisionMW
        operand_filters:
          ba_hourly_resource_day_ahead_as_award_mw: service in ('REG_UP', 'SPIN', 'NON_SPIN')
          ba_hourly_resource_as_self_provision_mw: service in ('REG_UP', 'SPIN', 'NON_SPIN')
        family: market_checks

  - name: ba_hourly_resource_downward_capacity_award_mw
    description: The capacity that a resource holds below its day-ahead schedule.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceDownwardCapacityAwardMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11220]
        role: calculated
        formula: >-
          BAHourlyResIRDScheduleQuantity + BAHourlyResRCDAwardedQuantity + BAHourlyResourceDayAheadASAwardMW +
          BAHourlyResourceASSelfProvisionMW
        operand_filters:
          ba_hourly_resource_day_ahead_as_award_mw: service = 'REG_DOWN'
          ba_hourly_resource_as_self_provision_mw: service = 'REG_DOWN'
        family: market_checks

  - name: ba_hourly_resource_offered_max_mw
    description: The most energy that a resource's day-ahead bid allows. For a variable resource it is the forecast.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceOfferedMaxMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C6]
        requirements: [BRQ-12150, BRQ-12080]
        role: calculated
        formula: >-
          IF EXISTS(BAHourlyResourceVERForecastMW) = 1 THEN BAHourlyResourceVERForecastMW ELSE IF
          BAHourlyResourceDayAheadSelfScheduleMW > 0 THEN MAX(BAHourlyResourceDayAheadBidMaxMW,
          BAHourlyResourceDayAheadSelfScheduleMW) ELSE IF BAHourlyResourceDayAheadSelfScheduleMW < 0 THEN
          MIN(BAHourlyResourceDayAheadBidMaxMW, BAHourlyResourceDayAheadSelfScheduleMW) ELSE
          BAHourlyResourceDayAheadBidMaxMW
        family: market_checks

  - name: ba_hourly_resource_offered_min_mw
    description: The least energy that a resource's day-ahead bid allows.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceOfferedMinMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C6]
        requirements: [BRQ-12150]
        role: calculated
        formula: >-
          IF BAHourlyResourceDayAheadSelfScheduleMW > 0 THEN MIN(BAHourlyResourceOfferedMaxMW,
          MAX(BAHourlyResourceDayAheadBidMinMW, BAHourlyResourceDayAheadSelfScheduleMW)) ELSE IF
          BAHourlyResourceDayAheadSelfScheduleMW < 0 THEN MIN(BAHourlyResourceDayAheadBidMinMW,
          BAHourlyResourceDayAheadSelfScheduleMW) ELSE MIN(BAHourlyResourceOfferedMaxMW,
          BAHourlyResourceDayAheadBidMinMW)
        family: market_checks

  - name: ba_hourly_resource_rse_eligible_max_mw
    description: >-
      The most energy that a resource counts with in the sufficiency evaluation. Load does not count, and an intertie
      without the flag counts only with its contract self-schedule.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRSEEligibleMaxMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C6]
        requirements: [BRQ-12150, BRQ-12160, BRQ-12170, BRQ-12050]
        role: calculated
        formula: >-
          IF ResourceRSEEligibleFlag = 1 AND EXISTS(BAHourlyResourceOfferedMaxMW) = 1 THEN
          BAHourlyResourceOfferedMaxMW ELSE BAHourlyDayAheadContractScheduleMW WHERE resource_type <> 'LOAD' AND
          (ResourceRSEEligibleFlag = 1 OR BAHourlyDayAheadContractScheduleMW <> 0)
        operand_filters:
          ba_hourly_day_ahead_contract_schedule_mw: resource_type in ('ITIE', 'ETIE')
        family: market_checks

  - name: ba_hourly_resource_rse_eligible_min_mw
    description: >-
      The least energy that a resource counts with in the sufficiency evaluation. Load does not count, and an intertie
      without the flag counts only with its contract self-schedule.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRSEEligibleMinMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C6]
        requirements: [BRQ-12150, BRQ-12160, BRQ-12170, BRQ-12050]
        role: calculated
        formula: >-
          IF ResourceRSEEligibleFlag = 1 AND EXISTS(BAHourlyResourceOfferedMinMW) = 1 THEN
          BAHourlyResourceOfferedMinMW ELSE BAHourlyDayAheadContractScheduleMW WHERE resource_type <> 'LOAD' AND
          (ResourceRSEEligibleFlag = 1 OR BAHourlyDayAheadContractScheduleMW <> 0)
        operand_filters:
          ba_hourly_day_ahead_contract_schedule_mw: resource_type in ('ITIE', 'ETIE')
        family: market_checks

  - name: tsr_hourly_day_ahead_award_mw
    description: What a transfer resource was awarded day-ahead, by service. What serves its own area is positive.
    columns: *rQ_r_Q__K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyDayAheadAwardMW
        subscript: r Q' r' Q'' K
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13080]
        role: calculated
        formula: >-
          BAHourlyTSRDayAheadEnergyQuantity, BAHourlyTSRIRUTransferMW, BAHourlyTSRIRDTransferMW,
          BAHourlyTSRRCUTransferMW or BAHourlyTSRRCDTransferMW, by service
        family: market_checks

  - name: baa_hourly_day_ahead_net_export_mw
    description: What an area's day-ahead transfers send out, net, of each service.
    columns: *Q_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyDayAheadNetExportMW
        subscript: Q' K
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13100]
        role: calculated
        formula: -TSRHourlyDayAheadAwardMW
        family: market_checks

  - name: baa_day_ahead_ghg_overlap_flag
    description: 1 where any part of an area lies in a GHG regulation area day-ahead.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAADayAheadGHGOverlapFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02185, BRQ-02140]
        role: calculated
        formula: MAX(BAAGHGAreaFlag, BAAPartialGHGAreaFlag)
        family: market_checks

  - name: ba_resource_ghg_inside_flag
    description: >-
      1 where a resource counts as inside a GHG regulation area: it lies there, or is a GHG pseudo-tie into it.
    columns: *BrtQ_G-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceGHGInsideFlag
        subscript: B r t Q' G
        frequency: daily
        unit: flag
        section: "5.1"
        rulings: [C14]
        requirements: [BRQ-02141, BRQ-02145]
        role: calculated
        formula: 1 WHERE ResourceGHGAreaFlag = 1 OR ResourceGHGPseudoTieFlag = 1 OR BAAGHGAreaFlag = 1
        family: market_checks

  - name: ba_hourly_resource_capacity_award_mw
    description: A resource's day-ahead capacity awards, by service.
    columns: *BrtQ_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceCapacityAwardMW
        subscript: B r t Q' K
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13070]
        role: calculated
        formula: >-
          BAHourlyResIRUScheduleQuantity, BAHourlyResIRDScheduleQuantity, BAHourlyResRCUAwardedQuantity,
          BAHourlyResRCDAwardedQuantity or BAHourlyResourceDayAheadASAwardMW, by service
        family: market_checks
