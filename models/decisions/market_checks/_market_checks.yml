anchors:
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

models:
  - name: ba_hourly_resource_day_ahead_energy_mw
    description: A resource's day-ahead energy schedule for the hour.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceDayAheadEnergyMW
        frequency: hourly
        unit: MW
        section: "5.5"
        rulings: [C2]
        requirements: [BRQ-11220, BRQ-15070]
        formula: ROUND(SettlementIntervalResouceDayAheadEnergy, 2)

  - name: ba_hourly_resource_upward_capacity_award_mw
    description: The capacity that a resource holds above its day-ahead schedule.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceUpwardCapacityAwardMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11220, BRQ-15110]
        formula: >-
          BAHourlyResIRUScheduleQuantity + BAHourlyResRCUAwardedQuantity + BAHourlyResourceDayAheadASAwardMW +
          BAHourlyResourceASSelfProvisionMW

  - name: ba_hourly_resource_downward_capacity_award_mw
    description: The capacity that a resource holds below its day-ahead schedule.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceDownwardCapacityAwardMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11220]
        formula: >-
          BAHourlyResIRDScheduleQuantity + BAHourlyResRCDAwardedQuantity + BAHourlyResourceDayAheadASAwardMW +
          BAHourlyResourceASSelfProvisionMW

  - name: ba_hourly_resource_offered_max_mw
    description: The most energy that a resource's day-ahead bid allows. For a variable resource it is the forecast.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceOfferedMaxMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C6]
        requirements: [BRQ-12150, BRQ-12080]
        formula: >-
          IF EXISTS(BAHourlyResourceVERForecastMW) = 1 THEN BAHourlyResourceVERForecastMW ELSE IF
          BAHourlyResourceDayAheadSelfScheduleMW > 0 THEN MAX(BAHourlyResourceDayAheadBidMaxMW,
          BAHourlyResourceDayAheadSelfScheduleMW) ELSE IF BAHourlyResourceDayAheadSelfScheduleMW < 0 THEN
          MIN(BAHourlyResourceDayAheadBidMaxMW, BAHourlyResourceDayAheadSelfScheduleMW) ELSE
          BAHourlyResourceDayAheadBidMaxMW at each BAHourlyResourceDayAheadBidMinMW

  - name: ba_hourly_resource_offered_min_mw
    description: The least energy that a resource's day-ahead bid allows.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceOfferedMinMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C6]
        requirements: [BRQ-12150]
        formula: >-
          IF BAHourlyResourceDayAheadSelfScheduleMW > 0 THEN MIN(BAHourlyResourceOfferedMaxMW,
          MAX(BAHourlyResourceDayAheadBidMinMW, BAHourlyResourceDayAheadSelfScheduleMW)) ELSE IF
          BAHourlyResourceDayAheadSelfScheduleMW < 0 THEN MIN(BAHourlyResourceDayAheadBidMinMW,
          BAHourlyResourceDayAheadSelfScheduleMW) ELSE MIN(BAHourlyResourceOfferedMaxMW,
          BAHourlyResourceDayAheadBidMinMW)

  - name: ba_hourly_resource_rse_eligible_max_mw
    description: >-
      The most energy that a resource counts with in the sufficiency evaluation. Load does not count, and an intertie
      without the flag counts only with its contract self-schedule.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRSEEligibleMaxMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C6]
        requirements: [BRQ-12150, BRQ-12160, BRQ-12170, BRQ-12050]
        formula: >-
          IF ResourceRSEEligibleFlag = 1 AND EXISTS(BAHourlyResourceOfferedMaxMW) = 1 THEN
          BAHourlyResourceOfferedMaxMW ELSE BAHourlyDayAheadContractScheduleMW WHERE resource_type <> 'LOAD' AND
          (ResourceRSEEligibleFlag = 1 OR BAHourlyDayAheadContractScheduleMW <> 0)

  - name: ba_hourly_resource_rse_eligible_min_mw
    description: >-
      The least energy that a resource counts with in the sufficiency evaluation. Load does not count, and an intertie
      without the flag counts only with its contract self-schedule.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRSEEligibleMinMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C6]
        requirements: [BRQ-12150, BRQ-12160, BRQ-12170, BRQ-12050]
        formula: >-
          IF ResourceRSEEligibleFlag = 1 AND EXISTS(BAHourlyResourceOfferedMinMW) = 1 THEN
          BAHourlyResourceOfferedMinMW ELSE BAHourlyDayAheadContractScheduleMW WHERE resource_type <> 'LOAD' AND
          (ResourceRSEEligibleFlag = 1 OR BAHourlyDayAheadContractScheduleMW <> 0)

  - name: tsr_hourly_day_ahead_award_mw
    description: What a transfer resource was awarded day-ahead, by service. What serves its own area is positive.
    columns: [*resource, *baa, *paired_resource, *counter_baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyDayAheadAwardMW
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13080]
        formula: >-
          BAHourlyTSRDayAheadEnergyQuantity, BAHourlyTSRIRUTransferMW, BAHourlyTSRIRDTransferMW,
          BAHourlyTSRRCUTransferMW or BAHourlyTSRRCDTransferMW, by service

  - name: baa_hourly_day_ahead_net_export_mw
    description: What an area's day-ahead transfers send out, net, of each service.
    columns: [*baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyDayAheadNetExportMW
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13100]
        formula: -TSRHourlyDayAheadAwardMW

  - name: baa_day_ahead_ghg_overlap_flag
    description: 1 where any part of an area lies in a GHG regulation area day-ahead.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAADayAheadGHGOverlapFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02185, BRQ-02140]
        formula: MAX(BAAGHGAreaFlag, BAAPartialGHGAreaFlag)

  - name: ba_resource_ghg_inside_flag
    description: >-
      1 where a resource counts as inside a GHG regulation area: it lies there, or is a GHG pseudo-tie into it.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *value]
    config:
      meta:
        determinant: BAResourceGHGInsideFlag
        frequency: daily
        unit: flag
        section: "5.1"
        rulings: [C14]
        requirements: [BRQ-02141, BRQ-02145]
        formula: >-
          1 at each BAHourlyResourceGHGBidMW, BAHourlyResourceDayAheadGHGAttributionMW, BAHourlyResourceGHGContractMW
          or BAHourlyResourceSubmittedGHGBidPrice WHERE ResourceGHGAreaFlag = 1 OR ResourceGHGPseudoTieFlag = 1 OR
          BAAGHGAreaFlag = 1

  - name: ba_hourly_resource_capacity_award_mw
    description: A resource's day-ahead capacity awards, by service.
    columns: [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceCapacityAwardMW
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13070]
        formula: >-
          BAHourlyResIRUScheduleQuantity, BAHourlyResIRDScheduleQuantity, BAHourlyResRCUAwardedQuantity,
          BAHourlyResRCDAwardedQuantity or BAHourlyResourceDayAheadASAwardMW, by service
