anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &apnode {name: apnode, description: "{{ doc('apnode') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}

models:
  - name: baa_zone_dr_performance_factor
    description: "The performance factor in force: the ISO's, else the submitted one, else 1."
    columns: [*baa, *apnode, *value]
    config:
      meta:
        determinant: BAAZoneDRPerformanceFactor
        frequency: daily
        unit: ratio
        section: "5.2"
        requirements: [BRQ-04041, BRQ-04058]
        formula: >-
          IF EXISTS(BAAZoneOverrideDRPerformanceFactor) = 1 THEN BAAZoneOverrideDRPerformanceFactor ELSE
          BAAZoneSubmittedDRPerformanceFactor at each BAAZone5MSubmittedDRAdjustmentMW

  - name: baa_zone_hourly_submitted_dr_adjustment_mw
    description: The hour's average of the submitted demand response, where the entity may submit any.
    columns: [*baa, *apnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAAZoneHourlySubmittedDRAdjustmentMW
        frequency: hourly
        unit: MW
        section: "5.2"
        rulings: [C3]
        requirements: [BRQ-04059, BRQ-04051]
        formula: (BAADRInclusionFlag * BAAZone5MSubmittedDRAdjustmentMW) / 12

  - name: baa_zone_hourly_included_dr_adjustment_mw
    description: The demand response that the load forecast takes in.
    columns: [*baa, *apnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAAZoneHourlyIncludedDRAdjustmentMW
        frequency: hourly
        unit: MW
        section: "5.2"
        requirements: [BRQ-04058, BRQ-04059]
        formula: BAAZoneHourlySubmittedDRAdjustmentMW * BAAZoneDRPerformanceFactor

  - name: baa_zone_hourly_excluded_dr_adjustment_mw
    description: The demand response that the load forecast leaves out.
    columns: [*baa, *apnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAAZoneHourlyExcludedDRAdjustmentMW
        frequency: hourly
        unit: MW
        section: "5.2"
        requirements: [BRQ-04059]
        formula: BAAZoneHourlySubmittedDRAdjustmentMW - BAAZoneHourlyIncludedDRAdjustmentMW

  - name: baa_zone_hourly_included_dr_ratio
    description: The share of the submitted demand response that the load forecast takes in.
    columns: [*baa, *apnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAAZoneHourlyIncludedDRRatio
        frequency: hourly
        unit: ratio
        section: "5.2"
        requirements: [BRQ-04059]
        formula: >-
          (BAAZoneHourlySubmittedDRAdjustmentMW - BAAZoneHourlyExcludedDRAdjustmentMW) /
          BAAZoneHourlySubmittedDRAdjustmentMW

  - name: baa_zone_hourly_load_forecast_mw
    description: A zone's load forecast after demand response, as the day-ahead market and RUC use it.
    columns: [*baa, *apnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAAZoneHourlyLoadForecastMW
        frequency: hourly
        unit: MW
        section: "5.2"
        rulings: [C3]
        requirements: [BRQ-04058, BRQ-12016, BRQ-14040, BRQ-04060]
        formula: BAAZoneHourlyBaseLoadForecastMW - BAAZoneHourlyIncludedDRAdjustmentMW

  - name: baa_hourly_rse_demand_mw
    description: The demand that an area must cover in the sufficiency evaluation.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRSEDemandMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C3]
        requirements: [BRQ-12016, BRQ-12016b, BRQ-12050, BRQ-12060]
        formula: BAAZoneHourlyLoadForecastMW - EDAMExcludedDRCountsFlag * BAAZoneHourlyExcludedDRAdjustmentMW

  - name: baa_hourly_ir_requirement_mw
    description: An area's imbalance reserve requirement within its thresholds, before the diversity benefit.
    columns: [*baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRRequirementMW
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12023, BRQ-12016d]
        formula: >-
          IF EXISTS(BAAHourlyIRUpperThresholdMW) = 1 THEN MIN(BAAHourlyIRUpperThresholdMW,
          MAX(BAAHourlyIRLowerThresholdMW, BAAHourlyUnboundedIRRequirementMW)) ELSE MAX(BAAHourlyIRLowerThresholdMW,
          BAAHourlyUnboundedIRRequirementMW)

  - name: edam_hourly_ir_requirement_mw
    description: The footprint's imbalance reserve requirement within its thresholds, before the diversity benefit.
    columns: [*service, *trading_hour, *value]
    config:
      meta:
        determinant: EDAMHourlyIRRequirementMW
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12023, BRQ-12016d]
        formula: >-
          IF EXISTS(EDAMHourlyIRUpperThresholdMW) = 1 THEN MIN(EDAMHourlyIRUpperThresholdMW,
          MAX(EDAMHourlyIRLowerThresholdMW, EDAMHourlyUnboundedIRRequirementMW)) ELSE
          MAX(EDAMHourlyIRLowerThresholdMW, EDAMHourlyUnboundedIRRequirementMW)

  - name: edam_hourly_summed_ir_requirement_mw
    description: The sum of the areas' imbalance reserve requirements.
    columns: [*service, *trading_hour, *value]
    config:
      meta:
        determinant: EDAMHourlySummedIRRequirementMW
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12025]
        market_wide: true
        formula: BAAHourlyIRRequirementMW

  - name: edam_hourly_diversity_benefit_mw
    description: By how much the areas' requirements exceed that of the footprint.
    columns: [*service, *trading_hour, *value]
    config:
      meta:
        determinant: EDAMHourlyDiversityBenefitMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C4]
        requirements: [BRQ-12025]
        formula: MAX(0, EDAMHourlySummedIRRequirementMW - EDAMHourlyIRRequirementMW)

  - name: baa_hourly_diversity_benefit_mw
    description: An area's share of the diversity benefit, by its own requirement.
    columns: [*baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyDiversityBenefitMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C4]
        requirements: [BRQ-12025]
        formula: >-
          EDAMDiversityBenefitPortionFactor * EDAMHourlyDiversityBenefitMW * BAAHourlyIRRequirementMW /
          EDAMHourlySummedIRRequirementMW

  - name: tsr_hourly_limit_mw
    description: "A transfer's limit, on both of its resources: the lesser of what the two sides submitted."
    columns: [*resource, *baa, *paired_resource, *counter_baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyLimitMW
        frequency: hourly
        unit: MW
        section: "5.5"
        rulings: [C5]
        requirements: [BRQ-11150]
        formula: TSRHourlySubmittedLimitMW, or the paired resource's with its sign reversed, whichever is nearer 0

  - name: tsr_hourly_as_self_provision_mw
    description: >-
      A transfer's ancillary self-provision, on both of its resources: the lesser of what the two sides submitted.
    columns: [*resource, *baa, *paired_resource, *counter_baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyASSelfProvisionMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C5]
        requirements: [BRQ-12040]
        formula: >-
          TSRHourlySubmittedASSelfProvisionMW, or the paired resource's with its sign reversed, whichever is nearer 0

  - name: tsr_hourly_self_schedule_mw
    description: >-
      A transfer's self-schedules under contracts, on both of its resources: the lesser of what the two sides
      submitted.
    columns: [*resource, *baa, *paired_resource, *counter_baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlySelfScheduleMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C5]
        requirements: [BRQ-12030a, BRQ-12150]
        formula: >-
          TSRHourlyContractSelfScheduleMW, or the paired resource's with its sign reversed, whichever is nearer 0

  - name: tsr_rse_service_flag
    description: >-
      1 for the requirement that an eligible transfer's free capacity moves: imbalance reserve if it is registered for
      that, else energy.
    columns: [*resource, *baa, *paired_resource, *counter_baa, *service, *value]
    config:
      meta:
        determinant: TSRRSEServiceFlag
        frequency: daily
        unit: flag
        section: "5.6"
        rulings: [C5]
        requirements: [BRQ-12040, BRQ-02110]
        formula: >-
          1 at each TSRHourlyLimitMW or TSRHourlyASSelfProvisionMW WHERE ResourceRSEEligibleFlag = 1 on either side,
          for the service of ResourceRSECommodityFlag if that is IRU or IRD, else ENERGY

  - name: tsr_hourly_rse_remaining_mw
    description: An eligible transfer's capacity that ancillary self-provision leaves free.
    columns: [*resource, *baa, *paired_resource, *counter_baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyRSERemainingMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C5]
        requirements: [BRQ-12040]
        formula: >-
          IF TSRHourlyLimitMW > 0 THEN MAX(0, TSRHourlyLimitMW - MAX(0, TSRHourlyASSelfProvisionMW)) ELSE MIN(0,
          TSRHourlyLimitMW - MIN(0, TSRHourlyASSelfProvisionMW)) WHERE TSRRSEServiceFlag = 1

  - name: tsr_hourly_rse_energy_movement_mw
    description: >-
      The demand that a transfer moves away from its area: its free capacity or, if greater, its contract
      self-schedule, and the energy behind regulation down.
    columns: [*resource, *baa, *paired_resource, *counter_baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyRSEEnergyMovementMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C5]
        requirements: [BRQ-12040, BRQ-12030a]
        formula: >-
          IF ABS(TSRHourlySelfScheduleMW) > TSRRSEServiceFlag for ENERGY * ABS(TSRHourlyRSERemainingMW) THEN
          TSRHourlySelfScheduleMW + TSRRSEServiceFlag * TSRHourlyASSelfProvisionMW ELSE TSRRSEServiceFlag for ENERGY *
          TSRHourlyRSERemainingMW + TSRRSEServiceFlag * TSRHourlyASSelfProvisionMW

  - name: tsr_rse_eligible_flag
    description: 1 where either resource of a transfer is eligible for the sufficiency evaluation.
    columns: [*resource, *baa, *paired_resource, *counter_baa, *value]
    config:
      meta:
        determinant: TSRRSEEligibleFlag
        frequency: daily
        unit: flag
        section: "5.1"
        requirements: [BRQ-02110]
        formula: TSRRSEServiceFlag

  - name: tsr_hourly_rse_reserve_movement_mw
    description: The imbalance reserve or ancillary requirement that an eligible transfer moves away from its area.
    columns: [*resource, *baa, *paired_resource, *counter_baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyRSEReserveMovementMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C5]
        requirements: [BRQ-12040]
        formula: TSRRSEServiceFlag * TSRHourlyRSERemainingMW + TSRRSEEligibleFlag * TSRHourlyASSelfProvisionMW

  - name: baa_hourly_rse_movement_mw
    description: >-
      The requirement that transfers move away from an area. It is negative where the area takes on another's.
    columns: [*baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRSEMovementMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C5]
        requirements: [BRQ-12030, BRQ-12040, BRQ-12090]
        formula: >-
          (IF service = 'ENERGY' THEN TSRHourlyRSEEnergyMovementMW ELSE 0) + TSRHourlyRSEReserveMovementMW

  - name: baa_hourly_rse_original_requirement_mw
    description: An area's own requirement of energy and of each reserve.
    columns: [*baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRSEOriginalRequirementMW
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12080]
        formula: BAAHourlyRSEDemandMW, BAAHourlyIRRequirementMW or BAAHourlyASRequirementMW, by service

  - name: baa_hourly_rse_net_requirement_mw
    description: An area's requirement after the diversity benefit.
    columns: [*baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRSENetRequirementMW
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12025]
        formula: BAAHourlyRSEOriginalRequirementMW - BAAHourlyDiversityBenefitMW

  - name: baa_hourly_rse_adjusted_requirement_mw
    description: What an area's own resources must cover, after the diversity benefit and eligible transfers.
    columns: [*baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRSEAdjustedRequirementMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C5]
        requirements: [BRQ-12040, BRQ-12030]
        formula: BAAHourlyRSENetRequirementMW - BAAHourlyRSEMovementMW

  - name: baa_zone_unauthorised_dr_flag
    description: Demand response is submitted without BAADRInclusionFlag, so it is not counted.
    columns: [*baa, *apnode, *value]
    config:
      meta:
        determinant: BAAZoneUnauthorisedDRFlag
        frequency: daily
        unit: flag
        section: "5.2"
        requirements: [BRQ-04051, BRQ-04052]
        finding: violation
        formula: 1 at each BAAZone5MSubmittedDRAdjustmentMW WHERE BAADRInclusionFlag = 0

  - name: edam_hourly_missing_benefit_input_flag
    description: >-
      No diversity benefit is given. Load the footprint's requirement and every area's; in participant scope,
      EDAMHourlySummedIRRequirementMW.
    columns: [*service, *trading_hour, *value]
    config:
      meta:
        determinant: EDAMHourlyMissingBenefitInputFlag
        frequency: hourly
        unit: flag
        section: "5.6"
        rulings: [C4]
        requirements: [BRQ-12025]
        finding: gap
        formula: >-
          1 at each BAAHourlyIRRequirementMW WHERE EXISTS(EDAMHourlyIRRequirementMW) = 0 OR EDAMHourlyIRRequirementMW
          > EDAMHourlySummedIRRequirementMW

  - name: tsr_hourly_limit_cut_mw
    description: >-
      The other side submitted a lower limit, or the opposite direction, so this much of the transfer does not count.
    columns: [*resource, *baa, *paired_resource, *counter_baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyLimitCutMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11150]
        finding: notice
        formula: >-
          ABS(TSRHourlySubmittedLimitMW) - ABS(TSRHourlyLimitMW) WHERE ABS(TSRHourlySubmittedLimitMW) >
          ABS(TSRHourlyLimitMW)

  - name: tsr_hourly_excess_self_provision_mw
    description: Ancillary self-provision is above the transfer's limit.
    columns: [*resource, *baa, *paired_resource, *counter_baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyExcessSelfProvisionMW
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12040, BRQ-11150a]
        finding: violation
        formula: >-
          ABS(TSRHourlyASSelfProvisionMW) - ABS(TSRHourlyLimitMW) WHERE ABS(TSRHourlyASSelfProvisionMW) >
          ABS(TSRHourlyLimitMW)

  - name: baa_hourly_iru_requirement_mismatch_mw
    description: >-
      BAEDAMRSEIRURequirementMW, which sets the tiers of CC 8080, differs from the calculated requirement by this
      much.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRURequirementMismatchMW
        frequency: hourly
        unit: MW
        section: "5.6"
        requirements: [BRQ-12025]
        finding: violation
        formula: >-
          ABS(BAEDAMRSEIRURequirementMW - BAAHourlyRSENetRequirementMW) WHERE EXISTS(BAAHourlyRSENetRequirementMW) = 1
          AND ABS(BAEDAMRSEIRURequirementMW - BAAHourlyRSENetRequirementMW) > 0
