anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &apnode {name: apnode, description: "{{ doc('apnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}

models:
  - name: baa_shadow_rse_area_flag
    description: "1 for each area to evaluate: those with a load forecast. An area without load gives a forecast of 0."
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAShadowRSEAreaFlag
        frequency: daily
        unit: flag
        section: "5.6"
        requirements: [BRQ-12090]
        formula: 1 WHERE EXISTS(BAAZoneHourlyBaseLoadForecastMW)

  - name: baa_zone_forecast_flag
    description: 1 for each zone that has a load forecast or demand response.
    columns: [*baa, *apnode, *value]
    config:
      meta:
        determinant: BAAZoneForecastFlag
        frequency: daily
        unit: flag
        section: "5.6"
        requirements: [BRQ-12060]
        formula: 1 WHERE EXISTS(BAAZoneHourlyLoadForecastMW)

  - name: baa_zone_hourly_missing_forecast_flag
    description: The area is not evaluated, because a zone lacks BAAZoneHourlyBaseLoadForecastMW in this hour.
    columns: [*baa, *apnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAAZoneHourlyMissingForecastFlag
        frequency: hourly
        unit: flag
        section: "5.6"
        requirements: [BRQ-12060]
        finding: gap
        formula: 1 at each BAAZoneForecastFlag WHERE EXISTS(BAAZoneHourlyBaseLoadForecastMW) = 0

  - name: ba_resource_missing_storage_input_flag
    description: >-
      The area is not evaluated, because a resource that can charge lacks ResourceStorageMaxQuantity or
      ResourceStorageInitialQuantity.
    columns: [*business_associate, *resource, *resource_type, *baa, *value]
    config:
      meta:
        determinant: BAResourceMissingStorageInputFlag
        frequency: daily
        unit: flag
        section: "5.6"
        requirements: [BRQ-12080]
        finding: gap
        formula: >-
          1 WHERE EXISTS(ResourceStorageMaxQuantity) <> EXISTS(ResourceStorageInitialQuantity) OR
          (EXISTS(BAHourlyResourceRSEEligibleMinMW) for GEN = 1 AND EXISTS(BAHourlyResourceRSEEligibleMaxMW) = 1 AND
          EXISTS(ResourceStorageMaxQuantity) = 0)

  - name: baa_missing_forecast_flag
    description: The area has eligible resources but no BAAZoneHourlyBaseLoadForecastMW, so it is not evaluated.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAMissingForecastFlag
        frequency: daily
        unit: flag
        section: "5.6"
        requirements: [BRQ-12090]
        finding: gap
        formula: 1 at each BAHourlyResourceRSEEligibleMaxMW WHERE BAAShadowRSEAreaFlag = 0

  - name: baa_hourly_missing_ir_requirement_flag
    description: >-
      The area is evaluated with no upward or no downward imbalance reserve requirement. Load
      BAAHourlyUnboundedIRRequirementMW.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyMissingIRRequirementFlag
        frequency: hourly
        unit: flag
        section: "5.6"
        requirements: [BRQ-12023]
        finding: gap
        formula: >-
          1 at each BAAShadowRSEAreaFlag WHERE EXISTS(BAAHourlyIRRequirementMW) for IRU = 0 OR
          EXISTS(BAAHourlyIRRequirementMW) for IRD = 0

  - name: ba_resource_missing_eligibility_flag
    description: The resource bids but does not count, because it has no row of ResourceRSEEligibleFlag. Load 1 or 0.
    columns: [*business_associate, *resource, *resource_type, *baa, *value]
    config:
      meta:
        determinant: BAResourceMissingEligibilityFlag
        frequency: daily
        unit: flag
        section: "5.6"
        requirements: [BRQ-12150]
        finding: gap
        formula: >-
          1 at each BAHourlyResourceOfferedMaxMW WHERE BAAShadowRSEAreaFlag = 1 AND EXISTS(ResourceRSEEligibleFlag) =
          0

  - name: baa_shadow_rse_ready_flag
    description: 1 where an area has the inputs that its evaluation needs.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAShadowRSEReadyFlag
        frequency: daily
        unit: flag
        section: "5.6"
        requirements: [BRQ-12090]
        formula: >-
          1 at each BAAShadowRSEAreaFlag WHERE BAAZoneHourlyMissingForecastFlag = 0 AND
          BAResourceMissingStorageInputFlag = 0

  - name: ba_resource_shadow_rse_infeasible_flag
    description: >-
      The area is not evaluated, because no schedule meets this resource's own bid range, self-provision, ramp rates
      and energy limits.
    columns: [*business_associate, *resource, *resource_type, *baa, *value]
    config:
      meta:
        determinant: BAResourceShadowRSEInfeasibleFlag
        frequency: daily
        unit: flag
        section: "5.6"
        rulings: [C7]
        requirements: [BRQ-12080]
        formula: >-
          1 WHERE no schedule between BAHourlyResourceRSEEligibleMinMW and BAHourlyResourceRSEEligibleMaxMW meets the
          limits of the resource
        finding: gap

  - name: baa_shadow_rse_solved_flag
    description: 1 where an area's evaluation has a result.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAShadowRSESolvedFlag
        frequency: daily
        unit: flag
        section: "5.6"
        requirements: [BRQ-12090]
        formula: BAAShadowRSEReadyFlag WHERE each resource has a schedule

  - name: baa_shadow_rse_unsolved_flag
    description: The area has no result, because the solver found no optimum. Look for a value of the wrong size.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAShadowRSEUnsolvedFlag
        frequency: daily
        unit: flag
        section: "5.6"
        requirements: [BRQ-12090]
        finding: gap
        formula: >-
          1 at each BAAShadowRSEReadyFlag WHERE BAAShadowRSESolvedFlag = 0 AND BAResourceShadowRSEInfeasibleFlag = 0

  - name: ba_hourly_resource_shadow_rse_schedule_mw
    description: >-
      A resource's energy and reserves in the shadow evaluation. Other schedules may give the same deficiencies.
    columns: [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceShadowRSEScheduleMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C7]
        requirements: [BRQ-12080, BRQ-12150]
        formula: >-
          the optimised schedule between BAHourlyResourceRSEEligibleMinMW and BAHourlyResourceRSEEligibleMaxMW

  - name: baa_hourly_shadow_rse_upward_deficiency_mw
    description: The shadow evaluation leaves the area this far short upward.
    columns: [*baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyShadowRSEUpwardDeficiencyMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C7, C8]
        requirements: [BRQ-12180, BRQ-12080, BRQ-12110]
        formula: >-
          the least part of BAAHourlyRSEAdjustedRequirementMW that no schedule between
          BAHourlyResourceRSEEligibleMinMW and BAHourlyResourceRSEEligibleMaxMW can meet
        finding: notice

  - name: baa_hourly_shadow_rse_up_pass_flag
    description: 1 where the shadow evaluation finds no upward deficiency, 0 where it finds any.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyShadowRSEUpPassFlag
        frequency: hourly
        unit: flag
        section: "5.6"
        requirements: [BRQ-12180]
        formula: IF BAAHourlyShadowRSEUpwardDeficiencyMW > 0 THEN 0 ELSE 1

  - name: baa_hourly_rse_up_result_mismatch_flag
    description: >-
      The ISO's upward sufficiency result is not that of the shadow evaluation, which lacks some of the ISO's
      constraints.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRSEUpResultMismatchFlag
        frequency: hourly
        unit: flag
        section: "5.6"
        requirements: [BRQ-12180]
        finding: notice
        formula: >-
          1 WHERE EXISTS(BAEDAMRSEHourlyUpPassFlag) = 1 AND BAAHourlyShadowRSEUpPassFlag <> BAEDAMRSEHourlyUpPassFlag

  - name: baa_hourly_shadow_rse_downward_deficiency_mw
    description: The shadow evaluation leaves the area this far short downward.
    columns: [*baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyShadowRSEDownwardDeficiencyMW
        frequency: hourly
        unit: MW
        section: "5.6"
        rulings: [C7, C8]
        requirements: [BRQ-12180, BRQ-12080, BRQ-12110]
        formula: >-
          the least part of BAAHourlyRSEAdjustedRequirementMW that no schedule between
          BAHourlyResourceRSEEligibleMinMW and BAHourlyResourceRSEEligibleMaxMW can meet
        finding: notice

  - name: baa_hourly_shadow_rse_down_pass_flag
    description: 1 where the shadow evaluation finds no downward deficiency, 0 where it finds any.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyShadowRSEDownPassFlag
        frequency: hourly
        unit: flag
        section: "5.6"
        requirements: [BRQ-12180]
        formula: IF BAAHourlyShadowRSEDownwardDeficiencyMW > 0 THEN 0 ELSE 1

  - name: baa_hourly_rse_down_result_mismatch_flag
    description: >-
      The ISO's downward sufficiency result is not that of the shadow evaluation, which lacks some of the ISO's
      constraints.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRSEDownResultMismatchFlag
        frequency: hourly
        unit: flag
        section: "5.6"
        requirements: [BRQ-12180]
        finding: notice
        formula: >-
          1 WHERE EXISTS(BAEDAMRSEHourlyDownPassFlag) = 1 AND BAAHourlyShadowRSEDownPassFlag <>
          BAEDAMRSEHourlyDownPassFlag
