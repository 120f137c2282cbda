anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023", named_by: tieout}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &apnode {name: apnode, description: "{{ doc('apnode') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &Q_A-daily
    [*baa, *apnode, *value]
  - &Q_A-hourly
    [*baa, *apnode, *trading_hour, *value]
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &Q_K-hourly
    [*baa, *service, *trading_hour, *value]
  - &K-hourly
    [*service, *trading_hour, *value]
  - &rQ_r_Q__-hourly
    [*resource, *baa, *paired_resource, *counter_baa, *trading_hour, *value]
  - &rQ_r_Q__K-hourly
    [*resource, *baa, *paired_resource, *counter_baa, *service, *trading_hour, *value]
  - &rQ_r_Q__K-daily
    [*resource, *baa, *paired_resource, *counter_baa, *service, *value]
  - &rQ_r_Q__-daily
    [*resource, *baa, *paired_resource, *counter_baa, *value]

models:
  - name: baa_zone_dr_performance_factor
    description: "The performance factor in force: the ISO's, else the submitted one, else 1."
    columns: *Q_A-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAZoneDRPerformanceFactor
        subscript: Q' A
        frequency: daily
        unit: ratio
        section: "5.2"
        requirements: [BRQ-04041, BRQ-04058]
        role: calculated
        formula: >-
          IF EXISTS(BAAZoneOverrideDRPerformanceFactor) = 1 THEN BAAZoneOverrideDRPerformanceFactor ELSE
          BAAZoneSubmittedDRPerformanceFactor
        family: requirements

  - name: baa_zone_hourly_submitted_dr_adjustment_mw
    description: The hour's average of the submitted demand response, where the entity may submit any.
    columns: *Q_A-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAZoneHourlySubmittedDRAdjustmentMW
        subscript: Q' A
        frequency: hourly
        unit: MW
        section: "5.2"
        rulings: [C3]
        requirements: [BRQ-04059, BRQ-04051]
        role: calculated
        formula: (BAADRInclusionFlag * BAAZone5MSubmittedDRAdjustmentMW) / 12
        family: requirements

  - name: baa_zone_hourly_included_dr_adjustment_mw
    description: The demand response that the load forecast takes in.
    columns: *Q_A-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAZoneHourlyIncludedDRAdjustmentMW
        subscript: Q' A
        frequency: hourly
        unit: MW
        section: "5.2"
        requirements: [BRQ-04058, BRQ-04059]
        role: calculated
        formula: BAAZoneHourlySubmittedDRAdjustmentMW * BAAZoneDRPerformanceFactor
        family: requirements

  - name: baa_zone_hourly_excluded_dr_adjustment_mw
    description: The demand response that the load forecast leaves out.
    columns: *Q_A-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAZoneHourlyExcludedDRAdjustmentMW
        subscript: Q' A
        frequency: hourly
        unit: MW
        section: "5.2"
        requirements: [BRQ-04059]
        role: calculated
        formula: BAAZoneHourlySubmittedDRAdjustmentMW - BAAZoneHourlyIncludedDRAdjustmentMW
        family: requirements

  - name: baa_zone_hourly_included_dr_ratio
    description: The share of the submitted demand response that the load forecast takes in.
    columns: *Q_A-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAZoneHourlyIncludedDRRatio
        subscript: Q' A
        frequency: hourly
        unit: ratio
        section: "5.2"
        requirements: [BRQ-04059]
        role: calculated
        formula: >-
          (BAAZoneHourlySubmittedDRAdjustmentMW - BAAZoneHourlyExcludedDRAdjustmentMW) /
          BAAZoneHourlySubmittedDRAdjustmentMW
        family: requirements

  - name: baa_zone_hourly_load_forecast_mw
    description: A zone's load forecast after demand response, as the day-ahead market and RUC use it.
    columns: *Q_A-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAZoneHourlyLoadForecastMW
        subscript: Q' A
        frequency: hourly
        unit: MW
        section: "5.2"
        rulings: [C3]
        requirements: [BRQ-04058, BRQ-12016, BRQ-14040, BRQ-04060]
        role: calculated
        formula: BAAZoneHourlyBaseLoadForecastMW - BAAZoneHourlyIncludedDRAdjustmentMW
        family: requirements

  - name: baa_hourly_rse_demand_mw
    description: The demand that an area must cover in the sufficiency evaluation.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRSEDemandMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C3]
        requirements: [BRQ-12016, BRQ-12016b, BRQ-12050, BRQ-12060]
        role: calculated
        formula: BAAZoneHourlyLoadForecastMW - EDAMExcludedDRCountsFlag * BAAZoneHourlyExcludedDRAdjustmentMW
        family: requirements

  - name: baa_hourly_ir_requirement_mw
    description: An area's imbalance reserve requirement within its thresholds, before the diversity benefit.
    columns: *Q_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRRequirementMW
        subscript: Q' K
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12023, BRQ-12016d]
        role: calculated
        formula: >-
          IF EXISTS(BAAHourlyIRUpperThresholdMW) = 1 THEN MIN(BAAHourlyIRUpperThresholdMW,
          MAX(BAAHourlyIRLowerThresholdMW, BAAHourlyUnboundedIRRequirementMW)) ELSE MAX(BAAHourlyIRLowerThresholdMW,
          BAAHourlyUnboundedIRRequirementMW)
        family: requirements

  - name: edam_hourly_ir_requirement_mw
    description: The footprint's imbalance reserve requirement within its thresholds, before the diversity benefit.
    columns: *K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: EDAMHourlyIRRequirementMW
        subscript: K
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12023, BRQ-12016d]
        role: calculated
        formula: >-
          IF EXISTS(EDAMHourlyIRUpperThresholdMW) = 1 THEN MIN(EDAMHourlyIRUpperThresholdMW,
          MAX(EDAMHourlyIRLowerThresholdMW, EDAMHourlyUnboundedIRRequirementMW)) ELSE
          MAX(EDAMHourlyIRLowerThresholdMW, EDAMHourlyUnboundedIRRequirementMW)
        family: requirements

  - name: edam_hourly_summed_ir_requirement_mw
    description: The sum of the areas' imbalance reserve requirements.
    columns: *K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: EDAMHourlySummedIRRequirementMW
        subscript: K
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12025]
        role: calculated
        market_wide: true
        formula: BAAHourlyIRRequirementMW
        family: requirements

  - name: edam_hourly_diversity_benefit_mw
    description: By how much the areas' requirements exceed that of the footprint.
    columns: *K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: EDAMHourlyDiversityBenefitMW
        subscript: K
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C4]
        requirements: [BRQ-12025]
        role: calculated
        formula: MAX(0, EDAMHourlySummedIRRequirementMW - EDAMHourlyIRRequirementMW)
        family: requirements

  - name: baa_hourly_diversity_benefit_mw
    description: An area's share of the diversity benefit, by its own requirement.
    columns: *Q_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyDiversityBenefitMW
        subscript: Q' K
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C4]
        requirements: [BRQ-12025]
        role: calculated
        formula: >-
          EDAMDiversityBenefitPortionFactor * EDAMHourlyDiversityBenefitMW * BAAHourlyIRRequirementMW /
          EDAMHourlySummedIRRequirementMW
        family: requirements

  - name: tsr_hourly_limit_mw
    description: "A transfer's limit, on both of its resources: the lesser of what the two sides submitted."
    columns: *rQ_r_Q__-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyLimitMW
        subscript: r Q' r' Q''
        frequency: hourly
        unit: MW
        section: "5.5"
        rulings: [C5]
        requirements: [BRQ-11150]
        role: calculated
        formula: TSRHourlySubmittedLimitMW, or the paired resource's with its sign reversed, whichever is nearer 0
        family: requirements

  - name: tsr_hourly_as_self_provision_mw
    description: >-
      A transfer's ancillary self-provision, on both of its resources: the lesser of what the two sides submitted.
    columns: *rQ_r_Q__K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyASSelfProvisionMW
        subscript: r Q' r' Q'' K
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C5]
        requirements: [BRQ-12040]
        role: calculated
        formula: >-
          TSRHourlySubmittedASSelfProvisionMW, or the paired resource's with its sign reversed, whichever is nearer 0
        family: requirements

  - name: tsr_hourly_self_schedule_mw
    description: >-
      A transfer's self-schedules under contracts, on both of its resources: the lesser of what the two sides
      submitted.
    columns: *rQ_r_Q__-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlySelfScheduleMW
        subscript: r Q' r' Q''
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C5]
        requirements: [BRQ-12030a, BRQ-12150]
        role: calculated
        formula: >-
          TSRHourlyContractSelfScheduleMW, or the paired resource's with its sign reversed, whichever is nearer 0
        family: requirements

  - name: tsr_rse_service_flag
    description: >-
      1 for the requirement that an eligible transfer's free capacity moves: imbalance reserve if it is registered for
      that, else energy.
    columns: *rQ_r_Q__K-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRRSEServiceFlag
        subscript: r Q' r' Q'' K
        frequency: daily
        unit: flag
        section: "5.6"
        rulings: [C5]
        requirements: [BRQ-12040, BRQ-02110]
        role: calculated
        formula: >-
          1 WHERE ResourceRSEEligibleFlag = 1 on either side, for the service of ResourceRSECommodityFlag if that is
          IRU or IRD, else ENERGY
        family: requirements

  - name: tsr_hourly_rse_remaining_mw
    description: An eligible transfer's capacity that ancillary self-provision leaves free.
    columns: *rQ_r_Q__-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyRSERemainingMW
        subscript: r Q' r' Q''
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C5]
        requirements: [BRQ-12040]
        role: calculated
        formula: >-
          IF TSRHourlyLimitMW > 0 THEN MAX(0, TSRHourlyLimitMW - MAX(0, TSRHourlyASSelfProvisionMW)) ELSE MIN(0,
          TSRHourlyLimitMW - MIN(0, TSRHourlyASSelfProvisionMW)) WHERE TSRRSEServiceFlag = 1
        family: requirements

  - name: tsr_hourly_rse_energy_movement_mw
    description: >-
      The demand that a transfer moves away from its area: its free capacity or, if greater, its contract
      self-schedule, and the energy behind regulation down.
    columns: *rQ_r_Q__-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyRSEEnergyMovementMW
        subscript: r Q' r' Q''
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C5]
        requirements: [BRQ-12040, BRQ-12030a]
        role: calculated
        formula: >-
          IF ABS(TSRHourlySelfScheduleMW) > TSRRSEServiceFlag for ENERGY * ABS(TSRHourlyRSERemainingMW) THEN
          TSRHourlySelfScheduleMW + TSRRSEServiceFlag * TSRHourlyASSelfProvisionMW ELSE TSRRSEServiceFlag for ENERGY *
          TSRHourlyRSERemainingMW + TSRRSEServiceFlag * TSRHourlyASSelfProvisionMW
        operand_filters:
          tsr_hourly_as_self_provision_mw: service = 'REG_DOWN'
        family: requirements

  - name: tsr_rse_eligible_flag
    description: 1 where either resource of a transfer is eligible for the sufficiency evaluation.
    columns: *rQ_r_Q__-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRRSEEligibleFlag
        subscript: r Q' r' Q''
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02110]
        role: calculated
        formula: TSRRSEServiceFlag
        family: requirements

  - name: tsr_hourly_rse_reserve_movement_mw
    description: The imbalance reserve or ancillary requirement that an eligible transfer moves away from its area.
    columns: *rQ_r_Q__K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyRSEReserveMovementMW
        subscript: r Q' r' Q'' K
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C5]
        requirements: [BRQ-12040]
        role: calculated
        formula: TSRRSEServiceFlag * TSRHourlyRSERemainingMW + TSRRSEEligibleFlag * TSRHourlyASSelfProvisionMW
        operand_filters:
          tsr_rse_service_flag: service <> 'ENERGY'
        family: requirements

  - name: baa_hourly_rse_movement_mw
    description: >-
      The requirement that transfers move away from an area. It is negative where the area takes on another's.
    columns: *Q_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRSEMovementMW
        subscript: Q' K
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C5]
        requirements: [BRQ-12030, BRQ-12040, BRQ-12090]
        role: calculated
        formula: TSRHourlyRSEEnergyMovementMW + TSRHourlyRSEReserveMovementMW
        family: requirements

  - name: baa_hourly_rse_original_requirement_mw
    description: An area's own requirement of energy and of each reserve.
    columns: *Q_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRSEOriginalRequirementMW
        subscript: Q' K
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12080]
        role: calculated
        formula: BAAHourlyRSEDemandMW, BAAHourlyIRRequirementMW or BAAHourlyASRequirementMW, by service
        family: requirements

  - name: baa_hourly_rse_net_requirement_mw
    description: An area's requirement after the diversity benefit.
    columns: *Q_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRSENetRequirementMW
        subscript: Q' K
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12025]
        role: calculated
        formula: BAAHourlyRSEOriginalRequirementMW - BAAHourlyDiversityBenefitMW
        family: requirements

  - name: baa_hourly_rse_adjusted_requirement_mw
    description: What an area's own resources must cover, after the diversity benefit and eligible transfers.
    columns: *Q_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRSEAdjustedRequirementMW
        subscript: Q' K
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C5]
        requirements: [BRQ-12040, BRQ-12030]
        role: calculated
        formula: BAAHourlyRSENetRequirementMW - BAAHourlyRSEMovementMW
        family: requirements

  - name: baa_zone_unauthorised_dr_flag
    description: Demand response is submitted without BAADRInclusionFlag, so it is not counted.
    columns: *Q_A-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAZoneUnauthorisedDRFlag
        subscript: Q' A
        frequency: daily
        unit: flag
        section: "5.2"
        requirements: [BRQ-04051, BRQ-04052]
        role: calculated
        finding: violation
        formula: 1 WHERE BAADRInclusionFlag = 0
        operand_filters:
          baa_zone_5m_submitted_dr_adjustment_mw: value <> 0
        family: requirements

  - name: edam_hourly_missing_benefit_input_flag
    description: >-
      No diversity benefit is given. Load the footprint's requirement and every area's; in participant scope,
      EDAMHourlySummedIRRequirementMW.
    columns: *K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: EDAMHourlyMissingBenefitInputFlag
        subscript: K
        frequency: hourly
        unit: flag
        section: "5.6"
        rulings: [C4]
        requirements: [BRQ-12025]
        role: calculated
        finding: gap
        formula: >-
          1 WHERE EXISTS(EDAMHourlyIRRequirementMW) = 0 OR EDAMHourlyIRRequirementMW > EDAMHourlySummedIRRequirementMW
        family: requirements

  - name: tsr_hourly_limit_cut_mw
    description: >-
      The other side submitted a lower limit, or the opposite direction, so this much of the transfer does not count.
    columns: *rQ_r_Q__-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyLimitCutMW
        subscript: r Q' r' Q''
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11150]
        role: calculated
        finding: notice
        formula: >-
          ABS(TSRHourlySubmittedLimitMW) - ABS(TSRHourlyLimitMW) WHERE ABS(TSRHourlySubmittedLimitMW) >
          ABS(TSRHourlyLimitMW)
        family: requirements

  - name: tsr_hourly_excess_self_provision_mw
    description: Ancillary self-provision is above the transfer's limit.
    columns: *rQ_r_Q__-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyExcessSelfProvisionMW
        subscript: r Q' r' Q''
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12040, BRQ-11150a]
        role: calculated
        finding: violation
        formula: >-
          ABS(TSRHourlyASSelfProvisionMW) - ABS(TSRHourlyLimitMW) WHERE ABS(TSRHourlyASSelfProvisionMW) >
          ABS(TSRHourlyLimitMW)
        family: requirements

  - name: baa_hourly_iru_requirement_mismatch_mw
    description: >-
      BAEDAMRSEIRURequirementMW, which sets the tiers of CC 8080, differs from the calculated requirement by this
      much.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRURequirementMismatchMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12025]
        role: calculated
        finding: violation
        formula: >-
          ABS(BAEDAMRSEIRURequirementMW - BAAHourlyRSENetRequirementMW) WHERE EXISTS(BAAHourlyRSENetRequirementMW) = 1
          AND ABS(BAEDAMRSEIRURequirementMW - BAAHourlyRSENetRequirementMW) > 0
        operand_filters:
          baa_hourly_rse_net_requirement_mw: service = 'IRU'
        family: requirements
