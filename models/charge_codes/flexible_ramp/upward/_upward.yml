anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &area_group {name: area_group, description: "{{ doc('area_group') }}"}
  - &BrtQ_-interval
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]
  - &Q_Y-interval
    [*baa, *area_group, *trading_hour, *trading_interval, *value]
  - &Y-interval
    [*area_group, *trading_hour, *trading_interval, *value]
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &BQ_-interval
    [*business_associate, *baa, *trading_hour, *trading_interval, *value]
  - &Q_-interval
    [*baa, *trading_hour, *trading_interval, *value]
  - &BrtQ_-5min
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]

models:
  - name: ba_15m_resource_fmm_fru_deviation_mw
    description: The fifteen-minute award of flexible ramp up beyond the ramp-capable imbalance reserve.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA15MResourceFMMFRUDeviationMW
        subscript: B r t Q'
        frequency: 15min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19390]
        role: calculated
        formula: BA15MResourceFMMFRUAwardMW - BAHourlyResourceIRUAppliedRampCapableMW
        family: flexible_ramp

  - name: ba_5m_resource_rtd_fru_deviation_mw
    description: The five-minute award of flexible ramp up beyond the fifteen-minute one.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceRTDFRUDeviationMW
        subscript: B r t Q'
        frequency: 5min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19390]
        role: calculated
        formula: BA5MResourceRTDFRUAwardMW - BA15MResourceFMMFRUAwardMW
        family: flexible_ramp

  - name: ba_5m_resource_fru_movement_amount
    description: >-
      Forecasted movement at the prices of flexible ramp up: movement up is paid, the other way charged.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceFRUMovementAmount
        subscript: B r t Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E8, E24]
        requirements: [BRQ-19250, BRQ-19370]
        role: calculated
        formula: >-
          (-(BA15MResourceFMMMovementDeviationMW * (IF EXISTS(BA15MResourceFMMFRUNodalPrice) = 1 THEN
          BA15MResourceFMMFRUNodalPrice ELSE BAA15MFMMFRUPrice) + BA5MResourceRTDMovementDeviationMW * (IF
          EXISTS(BA5MResourceRTDFRUNodalPrice) = 1 THEN BA5MResourceRTDFRUNodalPrice ELSE BAA5MRTDFRUPrice))) / 12
        family: flexible_ramp

  - name: ba_5m_resource_fru_uncertainty_amount
    description: The payment for flexible ramp up held against uncertainty.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceFRUUncertaintyAmount
        subscript: B r t Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E8, E24]
        requirements: [BRQ-19390]
        role: calculated
        formula: >-
          (-(BA15MResourceFMMFRUDeviationMW * (IF EXISTS(BA15MResourceFMMFRUNodalPrice) = 1 THEN
          BA15MResourceFMMFRUNodalPrice ELSE BAA15MFMMFRUPrice) + BA5MResourceRTDFRUDeviationMW * (IF
          EXISTS(BA5MResourceRTDFRUNodalPrice) = 1 THEN BA5MResourceRTDFRUNodalPrice ELSE BAA5MRTDFRUPrice))) / 12
        family: flexible_ramp

  - name: ba_5m_resource_fru_movement_no_pay_amount
    description: Reverses forecasted movement that was used up, at the five-minute price of flexible ramp up.
    columns: *BrtQ_-5min
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceFRUMovementNoPayAmount
        subscript: B r t Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E25, E24]
        requirements: [BRQ-19250]
        role: calculated
        formula: >-
          BA5MResourceMovementNoPayQuantity * (IF EXISTS(BA5MResourceRTDFRUNodalPrice) = 1 THEN
          BA5MResourceRTDFRUNodalPrice ELSE BAA5MRTDFRUPrice)
        family: flexible_ramp

  - name: ba_daily_fru_movement_amount
    description: A coordinator's forecasted movement at the prices of flexible ramp up, less no-pay.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyFRUMovementAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19370]
        role: calculated
        formula: BA5MResourceFRUMovementAmount + BA5MResourceFRUMovementNoPayAmount
        charge_code: FRP_MOVEMENT
        family: flexible_ramp

  - name: ba_5m_resource_fru_no_pay_quantity
    description: The part of a five-minute award of flexible ramp up that the resource used up by deviating upward.
    columns: *BrtQ_-5min
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceFRUNoPayQuantity
        subscript: B r t Q'
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E25]
        requirements: [BRQ-19250]
        role: calculated
        formula: >-
          MIN(BA5MResourceRTDFRUAwardMW / 12, MAX(0, (SettlementIntervalRealTimeUIE +
          SettlementIntervalOAEnergy)))
        family: flexible_ramp

  - name: ba_5m_resource_fru_uncertainty_no_pay_amount
    description: Takes back the payment for flexible ramp up that was used up, at the five-minute price.
    columns: *BrtQ_-5min
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceFRUUncertaintyNoPayAmount
        subscript: B r t Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E25, E24]
        requirements: [BRQ-19250]
        role: calculated
        formula: >-
          BA5MResourceFRUNoPayQuantity * (IF EXISTS(BA5MResourceRTDFRUNodalPrice) = 1 THEN
          BA5MResourceRTDFRUNodalPrice ELSE BAA5MRTDFRUPrice)
        family: flexible_ramp

  - name: ba_daily_fru_uncertainty_amount
    description: A coordinator's payments for flexible ramp up, less no-pay.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyFRUUncertaintyAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19390]
        role: calculated
        formula: BA5MResourceFRUUncertaintyAmount + BA5MResourceFRUUncertaintyNoPayAmount
        charge_code: FRU_UNCERTAINTY
        family: flexible_ramp

  - name: baa_15m_fru_group_flag
    description: 1 for the group with which an area shares its costs of flexible ramp up.
    columns: *Q_Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFRUGroupFlag
        subscript: Q' Y
        frequency: 15min
        unit: flag
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19380, BRQ-19400]
        role: calculated
        formula: >-
          1 for the group IF BAA15MWEIMRSEUpPassFlag = 1 THEN 'PASS' ELSE IF BAAHourlyEDAMUpwardPoolFlag = 1 AND
          BAAAETElectionFlag = 1 THEN 'AET' ELSE IF BAAHourlyEDAMUpwardPoolFlag = 1 THEN 'NON_AET' ELSE 'AREA ' ||
          baa
        family: flexible_ramp

  - name: group_15m_fru_load_quantity
    description: A group's metered demand of the hour.
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MFRULoadQuantity
        subscript: Y
        frequency: 15min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19400]
        role: calculated
        formula: SUM(BAA15MFRUGroupFlag * BAAHourlyMeteredDemandQuantity)
        market_wide: true
        family: flexible_ramp

  - name: baa_15m_fru_group_load_ratio
    description: An area's share of its group's metered demand.
    columns: *Q_Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFRUGroupLoadRatio
        subscript: Q' Y
        frequency: 15min
        unit: ratio
        section: "5.13"
        named_by: tieout
        rulings: [E9, D15]
        requirements: [BRQ-19380]
        role: calculated
        formula: >-
          IF Group15MFRULoadQuantity > 0 THEN BAA15MFRUGroupFlag * BAAHourlyMeteredDemandQuantity /
          Group15MFRULoadQuantity ELSE BAA15MFRUGroupFlag / COUNT(BAA15MFRUGroupFlag)
        market_wide: true
        family: flexible_ramp

  - name: group_15m_fru_movement_cost_amount
    description: What a group's resources are paid for forecasted movement.
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MFRUMovementCostAmount
        subscript: Y
        frequency: 15min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19400]
        role: calculated
        formula: SUM(BAA15MFRUGroupFlag * -(BA5MResourceFRUMovementAmount + BA5MResourceFRUMovementNoPayAmount))
        market_wide: true
        family: flexible_ramp

  - name: baa_hourly_fru_movement_cost_amount
    description: An area's share of its group's cost of forecasted movement.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyFRUMovementCostAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19380]
        role: calculated
        formula: SUM(BAA15MFRUGroupLoadRatio * Group15MFRUMovementCostAmount)
        market_wide: true
        family: flexible_ramp

  - name: ba_daily_fru_movement_allocation_amount
    description: A coordinator's share of the cost of forecasted movement up.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyFRUMovementAllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1, E9]
        requirements: [BRQ-19380]
        role: calculated
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyFRUMovementCostAmount)
        charge_code: FRP_MOVEMENT_ALLOCATION
        family: flexible_ramp

  - name: group_15m_fru_uncertainty_cost_amount
    description: What a group's resources are paid for flexible ramp up.
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MFRUUncertaintyCostAmount
        subscript: Y
        frequency: 15min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19400]
        role: calculated
        formula: >-
          SUM(BAA15MFRUGroupFlag * -(BA5MResourceFRUUncertaintyAmount + BA5MResourceFRUUncertaintyNoPayAmount))
        market_wide: true
        family: flexible_ramp

  - name: ba_15m_fru_tier1_quantity
    description: Uninstructed energy by which a coordinator fell short in the quarter hour.
    columns: *BQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA15MFRUTier1Quantity
        subscript: B Q'
        frequency: 15min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19400]
        role: calculated
        formula: MAX(0, -SettlementIntervalRealTimeUIE)
        family: flexible_ramp

  - name: group_15m_fru_tier1_quantity
    description: A group's tier 1 quantity.
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MFRUTier1Quantity
        subscript: Y
        frequency: 15min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19400]
        role: calculated
        formula: SUM(BAA15MFRUGroupFlag * BA15MFRUTier1Quantity)
        market_wide: true
        family: flexible_ramp

  - name: group_15m_fru_award_quantity
    description: A group's awards of flexible ramp up, as energy of the quarter hour.
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MFRUAwardQuantity
        subscript: Y
        frequency: 15min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19400]
        role: calculated
        formula: SUM(BAA15MFRUGroupFlag * BA15MResourceFMMFRUAwardMW / 4)
        market_wide: true
        family: flexible_ramp

  - name: group_15m_fru_tier1_rate
    description: "A group's tier 1 rate: never more than the average cost."
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MFRUTier1Rate
        subscript: Y
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [E9, D36]
        requirements: [BRQ-19400]
        role: calculated
        formula: >-
          MAX(0, Group15MFRUUncertaintyCostAmount) / (MAX(Group15MFRUTier1Quantity, Group15MFRUAwardQuantity))
        market_wide: true
        family: flexible_ramp

  - name: baa_15m_fru_tier1_rate
    description: The tier 1 rate of an area's group.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFRUTier1Rate
        subscript: Q'
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19400]
        role: calculated
        formula: SUM(BAA15MFRUGroupFlag * Group15MFRUTier1Rate)
        market_wide: true
        family: flexible_ramp

  - name: ba_daily_fru_tier1_allocation_amount
    description: A coordinator's tier 1 share of the cost of flexible ramp up.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyFRUTier1AllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19400]
        role: calculated
        formula: SUM(BA15MFRUTier1Quantity * BAA15MFRUTier1Rate)
        charge_code: FRU_ALLOCATION
        family: flexible_ramp

  - name: group_15m_fru_tier2_amount
    description: What tier 1 leaves of a group's cost.
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MFRUTier2Amount
        subscript: Y
        frequency: 15min
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19400]
        role: calculated
        formula: Group15MFRUUncertaintyCostAmount - Group15MFRUTier1Rate * Group15MFRUTier1Quantity
        market_wide: true
        family: flexible_ramp

  - name: baa_hourly_fru_tier2_amount
    description: An area's share of its group's tier 2 cost.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyFRUTier2Amount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19400]
        role: calculated
        formula: SUM(BAA15MFRUGroupLoadRatio * Group15MFRUTier2Amount)
        market_wide: true
        family: flexible_ramp

  - name: ba_daily_fru_tier2_allocation_amount
    description: A coordinator's tier 2 share of the cost of flexible ramp up.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyFRUTier2AllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1, E9]
        requirements: [BRQ-19400]
        role: calculated
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyFRUTier2Amount)
        charge_code: FRU_ALLOCATION
        family: flexible_ramp
