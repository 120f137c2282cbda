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
  - name: ba_15m_resource_fmm_frd_deviation_mw
    description: The fifteen-minute award of flexible ramp down beyond the ramp-capable imbalance reserve.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA15MResourceFMMFRDDeviationMW
        subscript: B r t Q'
        frequency: 15min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19410]
        role: calculated
        formula: BA15MResourceFMMFRDAwardMW - BAHourlyResourceIRDAppliedRampCapableMW
        family: flexible_ramp

  - name: ba_5m_resource_rtd_frd_deviation_mw
    description: The five-minute award of flexible ramp down beyond the fifteen-minute one.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceRTDFRDDeviationMW
        subscript: B r t Q'
        frequency: 5min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19410]
        role: calculated
        formula: BA5MResourceRTDFRDAwardMW - BA15MResourceFMMFRDAwardMW
        family: flexible_ramp

  - name: ba_5m_resource_frd_movement_amount
    description: >-
      Forecasted movement at the prices of flexible ramp down: movement down is paid, the other way charged.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceFRDMovementAmount
        subscript: B r t Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E8, E24]
        requirements: [BRQ-19250, BRQ-19370]
        role: calculated
        formula: >-
          ((BA15MResourceFMMMovementDeviationMW * (IF EXISTS(BA15MResourceFMMFRDNodalPrice) = 1 THEN
          BA15MResourceFMMFRDNodalPrice ELSE BAA15MFMMFRDPrice) + BA5MResourceRTDMovementDeviationMW * (IF
          EXISTS(BA5MResourceRTDFRDNodalPrice) = 1 THEN BA5MResourceRTDFRDNodalPrice ELSE BAA5MRTDFRDPrice))) / 12
        family: flexible_ramp

  - name: ba_5m_resource_frd_uncertainty_amount
    description: The payment for flexible ramp down held against uncertainty.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceFRDUncertaintyAmount
        subscript: B r t Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E8, E24]
        requirements: [BRQ-19410]
        role: calculated
        formula: >-
          (-(BA15MResourceFMMFRDDeviationMW * (IF EXISTS(BA15MResourceFMMFRDNodalPrice) = 1 THEN
          BA15MResourceFMMFRDNodalPrice ELSE BAA15MFMMFRDPrice) + BA5MResourceRTDFRDDeviationMW * (IF
          EXISTS(BA5MResourceRTDFRDNodalPrice) = 1 THEN BA5MResourceRTDFRDNodalPrice ELSE BAA5MRTDFRDPrice))) / 12
        family: flexible_ramp

  - name: ba_5m_resource_frd_movement_no_pay_amount
    description: Reverses forecasted movement that was used up, at the five-minute price of flexible ramp down.
    columns: *BrtQ_-5min
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceFRDMovementNoPayAmount
        subscript: B r t Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E25, E24]
        requirements: [BRQ-19250]
        role: calculated
        formula: >-
          -BA5MResourceMovementNoPayQuantity * (IF EXISTS(BA5MResourceRTDFRDNodalPrice) = 1 THEN
          BA5MResourceRTDFRDNodalPrice ELSE BAA5MRTDFRDPrice)
        family: flexible_ramp

  - name: ba_daily_frd_movement_amount
    description: A coordinator's forecasted movement at the prices of flexible ramp down, less no-pay.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyFRDMovementAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19370]
        role: calculated
        formula: BA5MResourceFRDMovementAmount + BA5MResourceFRDMovementNoPayAmount
        charge_code: FRP_MOVEMENT
        family: flexible_ramp

  - name: ba_5m_resource_frd_no_pay_quantity
    description: >-
      The part of a five-minute award of flexible ramp down that the resource used up by deviating downward.
    columns: *BrtQ_-5min
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceFRDNoPayQuantity
        subscript: B r t Q'
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E25]
        requirements: [BRQ-19250]
        role: calculated
        formula: >-
          MIN(BA5MResourceRTDFRDAwardMW / 12, MAX(0, -(SettlementIntervalRealTimeUIE +
          SettlementIntervalOAEnergy)))
        family: flexible_ramp

  - name: ba_5m_resource_frd_uncertainty_no_pay_amount
    description: Takes back the payment for flexible ramp down that was used up, at the five-minute price.
    columns: *BrtQ_-5min
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceFRDUncertaintyNoPayAmount
        subscript: B r t Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E25, E24]
        requirements: [BRQ-19250]
        role: calculated
        formula: >-
          BA5MResourceFRDNoPayQuantity * (IF EXISTS(BA5MResourceRTDFRDNodalPrice) = 1 THEN
          BA5MResourceRTDFRDNodalPrice ELSE BAA5MRTDFRDPrice)
        family: flexible_ramp

  - name: ba_daily_frd_uncertainty_amount
    description: A coordinator's payments for flexible ramp down, less no-pay.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyFRDUncertaintyAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19410]
        role: calculated
        formula: BA5MResourceFRDUncertaintyAmount + BA5MResourceFRDUncertaintyNoPayAmount
        charge_code: FRD_UNCERTAINTY
        family: flexible_ramp

  - name: baa_15m_frd_group_flag
    description: 1 for the group with which an area shares its costs of flexible ramp down.
    columns: *Q_Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFRDGroupFlag
        subscript: Q' Y
        frequency: 15min
        unit: flag
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19380, BRQ-19420]
        role: calculated
        formula: >-
          1 for the group IF BAA15MWEIMRSEDownPassFlag = 1 THEN 'PASS' ELSE IF BAAHourlyEDAMDownwardPoolFlag = 1
          THEN 'POOL' ELSE 'AREA ' || baa
        family: flexible_ramp

  - name: group_15m_frd_load_quantity
    description: A group's metered demand of the hour.
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MFRDLoadQuantity
        subscript: Y
        frequency: 15min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19420]
        role: calculated
        formula: SUM(BAA15MFRDGroupFlag * BAAHourlyMeteredDemandQuantity)
        market_wide: true
        family: flexible_ramp

  - name: baa_15m_frd_group_load_ratio
    description: An area's share of its group's metered demand.
    columns: *Q_Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFRDGroupLoadRatio
        subscript: Q' Y
        frequency: 15min
        unit: ratio
        section: "5.13"
        named_by: tieout
        rulings: [E9, D15]
        requirements: [BRQ-19380]
        role: calculated
        formula: >-
          IF Group15MFRDLoadQuantity > 0 THEN BAA15MFRDGroupFlag * BAAHourlyMeteredDemandQuantity /
          Group15MFRDLoadQuantity ELSE BAA15MFRDGroupFlag / COUNT(BAA15MFRDGroupFlag)
        market_wide: true
        family: flexible_ramp

  - name: group_15m_frd_movement_cost_amount
    description: What a group's resources are paid for forecasted movement.
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MFRDMovementCostAmount
        subscript: Y
        frequency: 15min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19420]
        role: calculated
        formula: SUM(BAA15MFRDGroupFlag * -(BA5MResourceFRDMovementAmount + BA5MResourceFRDMovementNoPayAmount))
        market_wide: true
        family: flexible_ramp

  - name: baa_hourly_frd_movement_cost_amount
    description: An area's share of its group's cost of forecasted movement.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyFRDMovementCostAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19380]
        role: calculated
        formula: SUM(BAA15MFRDGroupLoadRatio * Group15MFRDMovementCostAmount)
        market_wide: true
        family: flexible_ramp

  - name: ba_daily_frd_movement_allocation_amount
    description: A coordinator's share of the cost of forecasted movement down.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyFRDMovementAllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1, E9]
        requirements: [BRQ-19380]
        role: calculated
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyFRDMovementCostAmount)
        charge_code: FRP_MOVEMENT_ALLOCATION
        family: flexible_ramp

  - name: group_15m_frd_uncertainty_cost_amount
    description: What a group's resources are paid for flexible ramp down.
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MFRDUncertaintyCostAmount
        subscript: Y
        frequency: 15min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19420]
        role: calculated
        formula: >-
          SUM(BAA15MFRDGroupFlag * -(BA5MResourceFRDUncertaintyAmount + BA5MResourceFRDUncertaintyNoPayAmount))
        market_wide: true
        family: flexible_ramp

  - name: ba_15m_frd_tier1_quantity
    description: Uninstructed energy by which a coordinator ran over in the quarter hour.
    columns: *BQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA15MFRDTier1Quantity
        subscript: B Q'
        frequency: 15min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19420]
        role: calculated
        formula: MAX(0, SettlementIntervalRealTimeUIE)
        family: flexible_ramp

  - name: group_15m_frd_tier1_quantity
    description: A group's tier 1 quantity.
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MFRDTier1Quantity
        subscript: Y
        frequency: 15min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19420]
        role: calculated
        formula: SUM(BAA15MFRDGroupFlag * BA15MFRDTier1Quantity)
        market_wide: true
        family: flexible_ramp

  - name: group_15m_frd_award_quantity
    description: A group's awards of flexible ramp down, as energy of the quarter hour.
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MFRDAwardQuantity
        subscript: Y
        frequency: 15min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19420]
        role: calculated
        formula: SUM(BAA15MFRDGroupFlag * BA15MResourceFMMFRDAwardMW / 4)
        market_wide: true
        family: flexible_ramp

  - name: group_15m_frd_tier1_rate
    description: "A group's tier 1 rate: never more than the average cost."
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MFRDTier1Rate
        subscript: Y
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [E9, D36]
        requirements: [BRQ-19420]
        role: calculated
        formula: >-
          MAX(0, Group15MFRDUncertaintyCostAmount) / (MAX(Group15MFRDTier1Quantity, Group15MFRDAwardQuantity))
        market_wide: true
        family: flexible_ramp

  - name: baa_15m_frd_tier1_rate
    description: The tier 1 rate of an area's group.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFRDTier1Rate
        subscript: Q'
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19420]
        role: calculated
        formula: SUM(BAA15MFRDGroupFlag * Group15MFRDTier1Rate)
        market_wide: true
        family: flexible_ramp

  - name: ba_daily_frd_tier1_allocation_amount
    description: A coordinator's tier 1 share of the cost of flexible ramp down.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyFRDTier1AllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19420]
        role: calculated
        formula: SUM(BA15MFRDTier1Quantity * BAA15MFRDTier1Rate)
        charge_code: FRD_ALLOCATION
        family: flexible_ramp

  - name: group_15m_frd_tier2_amount
    description: What tier 1 leaves of a group's cost.
    columns: *Y-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Group15MFRDTier2Amount
        subscript: Y
        frequency: 15min
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19420]
        role: calculated
        formula: Group15MFRDUncertaintyCostAmount - Group15MFRDTier1Rate * Group15MFRDTier1Quantity
        market_wide: true
        family: flexible_ramp

  - name: baa_hourly_frd_tier2_amount
    description: An area's share of its group's tier 2 cost.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyFRDTier2Amount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E9]
        requirements: [BRQ-19420]
        role: calculated
        formula: SUM(BAA15MFRDGroupLoadRatio * Group15MFRDTier2Amount)
        market_wide: true
        family: flexible_ramp

  - name: ba_daily_frd_tier2_allocation_amount
    description: A coordinator's tier 2 share of the cost of flexible ramp down.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyFRDTier2AllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1, E9]
        requirements: [BRQ-19420]
        role: calculated
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyFRDTier2Amount)
        charge_code: FRD_ALLOCATION
        family: flexible_ramp
