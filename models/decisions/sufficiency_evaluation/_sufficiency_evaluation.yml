anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023", named_by: tieout}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &apnode {name: apnode, description: "{{ doc('apnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &Q_-daily
    [*baa, *value]
  - &Q_A-daily
    [*baa, *apnode, *value]
  - &Q_A-hourly
    [*baa, *apnode, *trading_hour, *value]
  - &BrtQ_-daily
    [*business_associate, *resource, *resource_type, *baa, *value]
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &BrtQ_K-hourly
    [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value]
  - &Q_K-hourly
    [*baa, *service, *trading_hour, *value]

models:
  - name: baa_shadow_rse_area_flag
    description: "1 for each area to evaluate: those with a load forecast. An area without load gives a forecast of 0."
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAShadowRSEAreaFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.6"
        requirements: [BRQ-12090]
        role: calculated
        formula: 1 WHERE EXISTS(BAAZoneHourlyBaseLoadForecastMW)
        family: sufficiency_evaluation

  - name: baa_zone_forecast_flag
    description: 1 for each zone that has a load forecast or demand response.
    columns: *Q_A-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAZoneForecastFlag
        subscript: Q' A
        frequency: daily
        unit: flag
        section: "5.6"
        requirements: [BRQ-12060]
        role: calculated
        formula: 1 WHERE EXISTS(BAAZoneHourlyLoadForecastMW)
        family: sufficiency_evaluation

  - name: baa_zone_hourly_missing_forecast_flag
    description: The area is not evaluated, because a zone lacks BAAZoneHourlyBaseLoadForecastMW in this hour.
    columns: *Q_A-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAZoneHourlyMissingForecastFlag
        subscript: Q' A
        frequency: hourly
        unit: flag
        section: "5.6"
        requirements: [BRQ-12060]
        role: calculated
        finding: gap
        formula: 1 WHERE EXISTS(BAAZoneHourlyBaseLoadForecastMW) = 0
        family: sufficiency_evaluation

  - name: ba_resource_missing_storage_input_flag
    description: >-
      The area is not evaluated, because a resource that can charge lacks ResourceStorageMaxQuantity or
      ResourceStorageInitialQuantity.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceMissingStorageInputFlag
        subscript: B r t Q'
        frequency: daily
        unit: flag
        section: "5.6"
        requirements: [BRQ-12080]
        role: calculated
        finding: gap
        formula: >-
          1 WHERE EXISTS(ResourceStorageMaxQuantity) <> EXISTS(ResourceStorageInitialQuantity) OR
          (EXISTS(BAHourlyResourceRSEEligibleMinMW) for GEN = 1 AND EXISTS(BAHourlyResourceRSEEligibleMaxMW) = 1 AND
          EXISTS(ResourceStorageMaxQuantity) = 0)
        operand_filters:
          ba_hourly_resource_rse_eligible_max_mw: value > 0
        family: sufficiency_evaluation

  - name: baa_missing_forecast_flag
    description: The area has eligible resources but no BAAZoneHourlyBaseLoadForecastMW, so it is not evaluated.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAMissingForecastFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.6"
        requirements: [BRQ-12090]
        role: calculated
        finding: gap
        formula: 1 WHERE BAAShadowRSEAreaFlag = 0
        family: sufficiency_evaluation

  - name: baa_hourly_missing_ir_requirement_flag
    description: >-
      The area is evaluated with no upward or no downward imbalance reserve requirement. Load
      BAAHourlyUnboundedIRRequirementMW.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyMissingIRRequirementFlag
        subscript: Q'
        frequency: hourly
        unit: flag
        section: "5.6"
        requirements: [BRQ-12023]
        role: calculated
        finding: gap
        formula: >-
          1 WHERE EXISTS(BAAHourlyIRRequirementMW) for IRU = 0 OR EXISTS(BAAHourlyIRRequirementMW) for IRD = 0
        operand_filters:
          baa_hourly_ir_requirement_mw: (service = 'IRU') or (service = 'IRD')
        family: sufficiency_evaluation

  - name: ba_resource_missing_eligibility_flag
    description: The resource bids but does not count, because it has no row of ResourceRSEEligibleFlag. Load 1 or 0.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceMissingEligibilityFlag
        subscript: B r t Q'
        frequency: daily
        unit: flag
        section: "5.6"
        requirements: [BRQ-12150]
        role: calculated
        finding: gap
        formula: 1 WHERE BAAShadowRSEAreaFlag = 1 AND EXISTS(ResourceRSEEligibleFlag) = 0
        operand_filters:
          ba_hourly_resource_offered_max_mw: resource_type in ('GEN', 'ITIE')
        family: sufficiency_evaluation

  - name: baa_shadow_rse_ready_flag
    description: 1 where an area has the inputs that its evaluation needs.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAShadowRSEReadyFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.6"
        requirements: [BRQ-12090]
        role: calculated
        formula: 1 WHERE BAAZoneHourlyMissingForecastFlag = 0 AND BAResourceMissingStorageInputFlag = 0
        family: sufficiency_evaluation

  - name: ba_resource_shadow_rse_infeasible_flag
    description: >-
      The area is not evaluated, because no schedule meets this resource's own bid range, self-provision, ramp rates
      and energy limits.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResourceShadowRSEInfeasibleFlag
        subscript: B r t Q'
        frequency: daily
        unit: flag
        section: "5.6"
        rulings: [C7]
        requirements: [BRQ-12080]
        role: calculated
        formula: >-
          1 WHERE no schedule between BAHourlyResourceRSEEligibleMinMW and BAHourlyResourceRSEEligibleMaxMW meets the
          limits of the resource
        finding: gap
        family: sufficiency_evaluation

  - name: baa_shadow_rse_solved_flag
    description: 1 where an area's evaluation has a result.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAShadowRSESolvedFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.6"
        requirements: [BRQ-12090]
        role: calculated
        formula: BAAShadowRSEReadyFlag WHERE each resource has a schedule
        family: sufficiency_evaluation

  - name: baa_shadow_rse_unsolved_flag
    description: The area has no result, because the solver found no optimum. Look for a value of the wrong size.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAShadowRSEUnsolvedFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.6"
        requirements: [BRQ-12090]
        role: calculated
        finding: gap
        formula: 1 WHERE BAAShadowRSESolvedFlag = 0 AND BAResourceShadowRSEInfeasibleFlag = 0
        family: sufficiency_evaluation

  - name: ba_hourly_resource_shadow_rse_schedule_mw
    description: >-
      A resource's energy and reserves in the shadow evaluation. Other schedules may give the same deficiencies.
    columns: *BrtQ_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceShadowRSEScheduleMW
        subscript: B r t Q' K
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C7]
        requirements: [BRQ-12080, BRQ-12150]
        role: calculated
        formula: >-
          the optimised schedule between BAHourlyResourceRSEEligibleMinMW and BAHourlyResourceRSEEligibleMaxMW
        family: sufficiency_evaluation

  - name: baa_hourly_shadow_rse_upward_deficiency_mw
    description: The shadow evaluation leaves the area this far short upward.
    columns: *Q_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyShadowRSEUpwardDeficiencyMW
        subscript: Q' K
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C7, C8]
        requirements: [BRQ-12180, BRQ-12080, BRQ-12110]
        role: calculated
        formula: >-
          the least part of BAAHourlyRSEAdjustedRequirementMW that no schedule between
          BAHourlyResourceRSEEligibleMinMW and BAHourlyResourceRSEEligibleMaxMW can meet
        finding: notice
        family: sufficiency_evaluation

  - name: baa_hourly_shadow_rse_up_pass_flag
    description: 1 where the shadow evaluation finds no upward deficiency, 0 where it finds any.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyShadowRSEUpPassFlag
        subscript: Q'
        frequency: hourly
        unit: flag
        section: "5.6"
        requirements: [BRQ-12180]
        role: calculated
        formula: IF BAAHourlyShadowRSEUpwardDeficiencyMW > 0 THEN 0 ELSE 1
        family: sufficiency_evaluation

  - name: baa_hourly_rse_up_result_mismatch_flag
    description: >-
      The ISO's upward sufficiency result is not that of the shadow evaluation, which lacks some of the ISO's
      constraints.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRSEUpResultMismatchFlag
        subscript: Q'
        frequency: hourly
        unit: flag
        section: "5.6"
        requirements: [BRQ-12180]
        role: calculated
        finding: notice
        formula: >-
          1 WHERE EXISTS(BAEDAMRSEHourlyUpPassFlag) = 1 AND BAAHourlyShadowRSEUpPassFlag <> BAEDAMRSEHourlyUpPassFlag
        family: sufficiency_evaluation

  - name: baa_hourly_shadow_rse_downward_deficiency_mw
    description: The shadow evaluation leaves the area this far short downward.
    columns: *Q_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyShadowRSEDownwardDeficiencyMW
        subscript: Q' K
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C7, C8]
        requirements: [BRQ-12180, BRQ-12080, BRQ-12110]
        role: calculated
        formula: >-
          the least part of BAAHourlyRSEAdjustedRequirementMW that no schedule between
          BAHourlyResourceRSEEligibleMinMW and BAHourlyResourceRSEEligibleMaxMW can meet
        finding: notice
        family: sufficiency_evaluation

  - name: baa_hourly_shadow_rse_down_pass_flag
    description: 1 where the shadow evaluation finds no downward deficiency, 0 where it finds any.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyShadowRSEDownPassFlag
        subscript: Q'
        frequency: hourly
        unit: flag
        section: "5.6"
        requirements: [BRQ-12180]
        role: calculated
        formula: IF BAAHourlyShadowRSEDownwardDeficiencyMW > 0 THEN 0 ELSE 1
        family: sufficiency_evaluation

  - name: baa_hourly_rse_down_result_mismatch_flag
    description: >-
      The ISO's downward sufficiency result is not that of the shadow evaluation, which lacks some of the ISO's
      constraints.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRSEDownResultMismatchFlag
        subscript: Q'
        frequency: hourly
        unit: flag
        section: "5.6"
        requirements: [BRQ-12180]
        role: calculated
        finding: notice
        formula: >-
          1 WHERE EXISTS(BAEDAMRSEHourlyDownPassFlag) = 1 AND BAAHourlyShadowRSEDownPassFlag <>
          BAEDAMRSEHourlyDownPassFlag
        family: sufficiency_evaluation
