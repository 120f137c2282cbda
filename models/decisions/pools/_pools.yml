anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}

models:
  - name: baa_pool_candidate_flag
    description: "1 for each area whose pool membership is calculated: those with a row of tags."
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAPoolCandidateFlag
        frequency: daily
        unit: flag
        section: "5.7"
        rulings: [C9]
        requirements: [BRQ-13096]
        formula: 1 WHERE EXISTS(BAAHourlyDayAheadTaggedImportMW) OR EXISTS(BAAHourlyFinalTaggedImportMW)

  - name: baa_hourly_day_ahead_upward_pool_flag
    description: 1 where neither the IFM nor RUC left an area short, so that it starts in the upward pool.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyDayAheadUpwardPoolFlag
        frequency: hourly
        unit: flag
        section: "5.3"
        rulings: [C9]
        requirements: [BRQ-05075, BRQ-13095, BRQ-13096]
        formula: >-
          IF BAAHourlyIFMPowerBalanceRelaxationMW > 0 OR BAAHourlyRUCPowerBalanceRelaxationMW > 0 THEN 0 ELSE 1 at
          each BAAPoolCandidateFlag

  - name: baa_hourly_day_ahead_downward_pool_flag
    description: >-
      1 where neither the IFM nor RUC left an area in surplus, so that it is in the downward pool. Exports face no tag
      test.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyDayAheadDownwardPoolFlag
        frequency: hourly
        unit: flag
        section: "5.3"
        rulings: [C9]
        requirements: [BRQ-05075, BRQ-13095, BRQ-13096]
        formula: >-
          IF BAAHourlyIFMPowerBalanceRelaxationMW < 0 OR BAAHourlyRUCPowerBalanceRelaxationMW < 0 THEN 0 ELSE 1 at
          each BAAPoolCandidateFlag

  - name: ba_hourly_resource_taggable_import_mw
    description: "An import schedule that must be tagged: any but a wheel or a pseudo-tie."
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceTaggableImportMW
        frequency: hourly
        unit: MW
        section: "5.9"
        requirements: [BRQ-15070]
        formula: BAHourlyResourceDayAheadEnergyMW WHERE ResourceKindFlag = 0

  - name: baa_hourly_gross_import_schedule_mw
    description: An area's day-ahead imports and transfers in, with no exports netted.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyGrossImportScheduleMW
        frequency: hourly
        unit: MW
        section: "5.9"
        requirements: [BRQ-15070]
        formula: BAHourlyResourceTaggableImportMW + BABAATransferSystemResourceDAEnergyTransferToQty

  - name: baa_hourly_day_ahead_tag_shortfall_mw
    description: >-
      Scheduled imports that had no tag three hours after the day-ahead results. An area that is already out of the
      pool is not tested.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyDayAheadTagShortfallMW
        frequency: hourly
        unit: MW
        section: "5.9"
        requirements: [BRQ-15071, BRQ-15130, BRQ-15134]
        formula: >-
          MAX(0, BAAHourlyGrossImportScheduleMW - BAAHourlyDayAheadTaggedImportMW) WHERE
          BAAHourlyDayAheadUpwardPoolFlag = 1

  - name: baa_hourly_latest_tagged_import_mw
    description: An area's most recent tagged imports.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyLatestTaggedImportMW
        frequency: hourly
        unit: MW
        section: "5.9"
        rulings: [C9]
        requirements: [BRQ-15060, BRQ-15062]
        formula: >-
          IF EXISTS(BAAHourlyFinalTaggedImportMW) = 1 THEN BAAHourlyFinalTaggedImportMW ELSE
          BAAHourlyDayAheadTaggedImportMW

  - name: baa_hourly_final_tag_shortfall_mw
    description: Scheduled imports that have no tag five hours before the hour.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyFinalTagShortfallMW
        frequency: hourly
        unit: MW
        section: "5.9"
        requirements: [BRQ-15071, BRQ-15132, BRQ-15134]
        formula: >-
          MAX(0, BAAHourlyGrossImportScheduleMW - BAAHourlyLatestTaggedImportMW) WHERE BAAHourlyDayAheadUpwardPoolFlag
          = 1

  - name: ba_hourly_resource_resupply_mw
    description: A supply resource's real-time bid range above its day-ahead schedule and upward capacity awards.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceResupplyMW
        frequency: hourly
        unit: MW
        section: "5.9"
        requirements: [BRQ-15110]
        formula: >-
          MAX(0, BAHourlyResourceRealTimeBidMaxMW - BAHourlyResourceDayAheadEnergyMW -
          BAHourlyResourceUpwardCapacityAwardMW)

  - name: baa_hourly_resupply_mw
    description: What an area's resources offer in place of untagged imports.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyResupplyMW
        frequency: hourly
        unit: MW
        section: "5.9"
        requirements: [BRQ-15110]
        formula: BAHourlyResourceResupplyMW

  - name: baa_hourly_resupply_shortfall_mw
    description: Untagged imports that resupply does not cover. The area leaves the upward pool for the hour.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyResupplyShortfallMW
        frequency: hourly
        unit: MW
        section: "5.9"
        requirements: [BRQ-15110, BRQ-15132]
        finding: notice
        formula: MAX(0, BAAHourlyFinalTagShortfallMW - BAAHourlyResupplyMW)

  - name: baa_hourly_calculated_upward_pool_flag
    description: "1 where an area is in the upward pool: the market cured it, and its imports are tagged or resupplied."
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyCalculatedUpwardPoolFlag
        frequency: hourly
        unit: flag
        section: "5.7"
        rulings: [C9]
        requirements: [BRQ-13096, BRQ-15110, BRQ-15134]
        formula: IF BAAHourlyDayAheadUpwardPoolFlag = 1 AND BAAHourlyResupplyShortfallMW = 0 THEN 1 ELSE 0

  - name: baa_hourly_day_ahead_aet_sub_pool_flag
    description: 1 where an area starts in the upward pool and elected assistance energy.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyDayAheadAETSubPoolFlag
        frequency: hourly
        unit: flag
        section: "5.3"
        requirements: [BRQ-05075, BRQ-02044]
        formula: BAAHourlyDayAheadUpwardPoolFlag * BAAAETElectionFlag

  - name: baa_15m_aet_sub_pool_flag
    description: 1 where the upward pool failed in real time, and an area in it elected assistance energy.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MAETSubPoolFlag
        frequency: 15min
        unit: flag
        section: "5.10"
        requirements: [BRQ-16060]
        formula: >-
          BAAHourlyCalculatedUpwardPoolFlag * (1 - BAA15MWEIMRSEUpPassFlag) * BAAAETElectionFlag WHERE
          BAAPoolCandidateFlag = 1

  - name: baa_hourly_day_ahead_non_aet_sub_pool_flag
    description: 1 where an area starts in the upward pool and did not elect assistance energy.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyDayAheadNonAETSubPoolFlag
        frequency: hourly
        unit: flag
        section: "5.3"
        requirements: [BRQ-05075, BRQ-02044]
        formula: BAAHourlyDayAheadUpwardPoolFlag * (1 - BAAAETElectionFlag)

  - name: baa_15m_non_aet_sub_pool_flag
    description: 1 where the upward pool failed in real time, and an area in it did not elect assistance energy.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MNonAETSubPoolFlag
        frequency: 15min
        unit: flag
        section: "5.10"
        requirements: [BRQ-16060]
        formula: >-
          BAAHourlyCalculatedUpwardPoolFlag * (1 - BAA15MWEIMRSEUpPassFlag) * (1 - BAAAETElectionFlag) WHERE
          BAAPoolCandidateFlag = 1

  - name: baa_hourly_upward_pool_mismatch_flag
    description: >-
      The loaded BAAHourlyEDAMUpwardPoolFlag, which real-time charges are shared by, is not the calculated membership.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyUpwardPoolMismatchFlag
        frequency: hourly
        unit: flag
        section: "5.7"
        requirements: [BRQ-13095, BRQ-13096]
        finding: violation
        formula: >-
          1 WHERE EDAMUpwardPoolLoadedFlag = 1 AND BAAHourlyCalculatedUpwardPoolFlag <> BAAHourlyEDAMUpwardPoolFlag

  - name: edam_upward_pool_loaded_flag
    description: 1 where the ISO's upward pool is loaded for the day. An area without a row is then outside it.
    columns: [*value]
    config:
      meta:
        determinant: EDAMUpwardPoolLoadedFlag
        frequency: daily
        unit: flag
        section: "5.7"
        requirements: [BRQ-13096]
        formula: 1 WHERE EXISTS(BAAHourlyEDAMUpwardPoolFlag)

  - name: baa_hourly_downward_pool_mismatch_flag
    description: >-
      The loaded BAAHourlyEDAMDownwardPoolFlag, which real-time charges are shared by, is not the calculated
      membership.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyDownwardPoolMismatchFlag
        frequency: hourly
        unit: flag
        section: "5.7"
        requirements: [BRQ-13095, BRQ-13096]
        finding: violation
        formula: >-
          1 WHERE EDAMDownwardPoolLoadedFlag = 1 AND BAAHourlyDayAheadDownwardPoolFlag <>
          BAAHourlyEDAMDownwardPoolFlag

  - name: edam_downward_pool_loaded_flag
    description: 1 where the ISO's downward pool is loaded for the day. An area without a row is then outside it.
    columns: [*value]
    config:
      meta:
        determinant: EDAMDownwardPoolLoadedFlag
        frequency: daily
        unit: flag
        section: "5.7"
        requirements: [BRQ-13096]
        formula: 1 WHERE EXISTS(BAAHourlyEDAMDownwardPoolFlag)

  - name: baa_hourly_missing_tag_flag
    description: Imports are scheduled but no tags are loaded for this hour, so all count as untagged.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyMissingTagFlag
        frequency: hourly
        unit: flag
        section: "5.9"
        requirements: [BRQ-15069]
        finding: gap
        formula: >-
          1 WHERE BAAPoolCandidateFlag = 1 AND BAAHourlyGrossImportScheduleMW > 0 AND
          EXISTS(BAAHourlyLatestTaggedImportMW) = 0
