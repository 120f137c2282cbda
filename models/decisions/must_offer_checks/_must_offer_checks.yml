anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: ba_hourly_resource_must_offer_max_mw
    description: The output up to which a resource must bid in real time.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceMustOfferMaxMW
        frequency: hourly
        unit: MW
        section: "5.5"
        rulings: [C12]
        requirements: [BRQ-11220]
        formula: >-
          BAHourlyResourceDayAheadEnergyMW + BAHourlyResourceUpwardCapacityAwardMW WHERE
          BAHourlyResourceDayAheadEnergyMW <> 0 OR BAHourlyResourceUpwardCapacityAwardMW > 0 OR
          BAHourlyResourceDownwardCapacityAwardMW > 0

  - name: ba_hourly_resource_must_offer_min_mw
    description: The output down to which a resource must bid in real time, and so the most that it may self-schedule.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceMustOfferMinMW
        frequency: hourly
        unit: MW
        section: "5.5"
        rulings: [C12]
        requirements: [BRQ-11220]
        formula: >-
          BAHourlyResourceDayAheadEnergyMW - BAHourlyResourceDownwardCapacityAwardMW at each
          BAHourlyResourceMustOfferMaxMW

  - name: ba_has_real_time_bids_flag
    description: 1 where a coordinator's real-time bids in an area are loaded. Only then is its obligation checked.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BAHasRealTimeBidsFlag
        frequency: daily
        unit: flag
        section: "5.5"
        requirements: [BRQ-11220]
        formula: 1 WHERE EXISTS(BAHourlyResourceRealTimeBidMaxMW) OR EXISTS(BAHourlyResourceRealTimeSelfScheduleMW)

  - name: ba_hourly_resource_unoffered_upward_mw
    description: >-
      The real-time bid stops this far below the must-offer range's top, so the ISO extends it at the default energy
      bid.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceUnofferedUpwardMW
        frequency: hourly
        unit: MW
        section: "5.5"
        rulings: [C12]
        requirements: [BRQ-11220]
        finding: violation
        formula: >-
          BAHourlyResourceMustOfferMaxMW - BAHourlyResourceRealTimeOfferedMaxMW, where that is above 0 and
          BAHasRealTimeBidsFlag = 1, for a supplier or with a BAHourlyResourceUpwardCapacityAwardMW

  - name: ba_hourly_resource_real_time_offered_min_mw
    description: The least output that a resource's real-time bid allows.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRealTimeOfferedMinMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11220]
        formula: >-
          IF BAHourlyResourceRealTimeSelfScheduleMW > 0 THEN MAX(BAHourlyResourceRealTimeBidMinMW,
          BAHourlyResourceRealTimeSelfScheduleMW) ELSE MIN(BAHourlyResourceRealTimeBidMinMW,
          BAHourlyResourceRealTimeSelfScheduleMW) at each BAHourlyResourceRealTimeBidMaxMW

  - name: ba_hourly_resource_unoffered_downward_mw
    description: >-
      The real-time bid stops this far above the must-offer range's bottom, so downward awards are not available.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceUnofferedDownwardMW
        frequency: hourly
        unit: MW
        section: "5.5"
        rulings: [C12]
        requirements: [BRQ-11220]
        finding: violation
        formula: >-
          BAHourlyResourceRealTimeOfferedMinMW - BAHourlyResourceMustOfferMinMW, where that is above 0 and
          BAHasRealTimeBidsFlag = 1, for a consumer or with a BAHourlyResourceDownwardCapacityAwardMW

  - name: ba_hourly_resource_real_time_offered_max_mw
    description: The highest output that a resource offers in real time. A self-schedule to charge or pump binds it.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRealTimeOfferedMaxMW
        frequency: hourly
        unit: MW
        section: "5.3"
        rulings: [C6, C12]
        requirements: [BRQ-11220]
        formula: >-
          BAHourlyResourceRealTimeSelfScheduleMW if that is negative, else the greater of it and
          BAHourlyResourceRealTimeBidMaxMW
