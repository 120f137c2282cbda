anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &area_group {name: area_group, description: "{{ doc('area_group') }}"}

models:
  - name: ba_15m_resource_fmm_frd_deviation_mw
    description: The fifteen-minute award of flexible ramp down beyond the ramp-capable imbalance reserve.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA15MResourceFMMFRDDeviationMW
        frequency: 15min
        unit: MW
        section: "5.13"
        requirements: [BRQ-19410]
        formula: BA15MResourceFMMFRDAwardMW - BAHourlyResourceIRDAppliedRampCapableMW

  - name: ba_5m_resource_rtd_frd_deviation_mw
    description: The five-minute award of flexible ramp down beyond the fifteen-minute one.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceRTDFRDDeviationMW
        frequency: 5min
        unit: MW
        section: "5.13"
        requirements: [BRQ-19410]
        formula: BA5MResourceRTDFRDAwardMW - BA15MResourceFMMFRDAwardMW

  - name: ba_5m_resource_frd_movement_amount
    description: >-
      Forecasted movement at the prices of flexible ramp down: movement down is paid, the other way charged.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceFRDMovementAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E8, E24]
        requirements: [BRQ-19250, BRQ-19370]
        formula: >-
          ((BA15MResourceFMMMovementDeviationMW * (IF EXISTS(BA15MResourceFMMFRDNodalPrice) = 1 THEN
          BA15MResourceFMMFRDNodalPrice ELSE BAA15MFMMFRDPrice) + BA5MResourceRTDMovementDeviationMW * (IF
          EXISTS(BA5MResourceRTDFRDNodalPrice) = 1 THEN BA5MResourceRTDFRDNodalPrice ELSE BAA5MRTDFRDPrice))) / 12

  - name: ba_5m_resource_frd_uncertainty_amount
    description: The payment for flexible ramp down held against uncertainty.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceFRDUncertaintyAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E8, E24]
        requirements: [BRQ-19410]
        formula: >-
          (-(BA15MResourceFMMFRDDeviationMW * (IF EXISTS(BA15MResourceFMMFRDNodalPrice) = 1 THEN
          BA15MResourceFMMFRDNodalPrice ELSE BAA15MFMMFRDPrice) + BA5MResourceRTDFRDDeviationMW * (IF
          EXISTS(BA5MResourceRTDFRDNodalPrice) = 1 THEN BA5MResourceRTDFRDNodalPrice ELSE BAA5MRTDFRDPrice))) / 12

  - name: ba_5m_resource_frd_movement_no_pay_amount
    description: Reverses forecasted movement that was used up, at the five-minute price of flexible ramp down.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceFRDMovementNoPayAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E25, E24]
        requirements: [BRQ-19250]
        formula: >-
          -BA5MResourceMovementNoPayQuantity * (IF EXISTS(BA5MResourceRTDFRDNodalPrice) = 1 THEN
          BA5MResourceRTDFRDNodalPrice ELSE BAA5MRTDFRDPrice)

  - name: ba_daily_frd_movement_amount
    description: A coordinator's forecasted movement at the prices of flexible ramp down, less no-pay.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyFRDMovementAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19370]
        formula: BA5MResourceFRDMovementAmount + BA5MResourceFRDMovementNoPayAmount
        charge_code: FRP_MOVEMENT

  - name: ba_5m_resource_frd_no_pay_quantity
    description: >-
      The part of a five-minute award of flexible ramp down that the resource used up by deviating downward.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceFRDNoPayQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E25]
        requirements: [BRQ-19250]
        formula: >-
          MIN(BA5MResourceRTDFRDAwardMW / 12, MAX(0, -(SettlementIntervalRealTimeUIE +
          SettlementIntervalOAEnergy)))

  - name: ba_5m_resource_frd_uncertainty_no_pay_amount
    description: Takes back the payment for flexible ramp down that was used up, at the five-minute price.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceFRDUncertaintyNoPayAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E25, E24]
        requirements: [BRQ-19250]
        formula: >-
          BA5MResourceFRDNoPayQuantity * (IF EXISTS(BA5MResourceRTDFRDNodalPrice) = 1 THEN
          BA5MResourceRTDFRDNodalPrice ELSE BAA5MRTDFRDPrice)

  - name: ba_daily_frd_uncertainty_amount
    description: A coordinator's payments for flexible ramp down, less no-pay.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyFRDUncertaintyAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19410]
        formula: BA5MResourceFRDUncertaintyAmount + BA5MResourceFRDUncertaintyNoPayAmount
        charge_code: FRD_UNCERTAINTY

  - name: baa_15m_frd_group_flag
    description: 1 for the group with which an area shares its costs of flexible ramp down.
    columns: [*baa, *area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFRDGroupFlag
        frequency: 15min
        unit: flag
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19380, BRQ-19420]
        formula: >-
          1 for the group IF BAA15MWEIMRSEDownPassFlag = 1 THEN 'PASS' ELSE IF BAAHourlyEDAMDownwardPoolFlag = 1
          THEN 'POOL' ELSE 'AREA ' || baa

  - name: group_15m_frd_load_quantity
    description: A group's metered demand of the hour.
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MFRDLoadQuantity
        frequency: 15min
        unit: MWh
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19420]
        formula: SUM(BAA15MFRDGroupFlag * BAAHourlyMeteredDemandQuantity)
        market_wide: true

  - name: baa_15m_frd_group_load_ratio
    description: An area's share of its group's metered demand.
    columns: [*baa, *area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFRDGroupLoadRatio
        frequency: 15min
        unit: ratio
        section: "5.13"
        rulings: [E9, D15]
        requirements: [BRQ-19380]
        formula: >-
          IF Group15MFRDLoadQuantity > 0 THEN BAA15MFRDGroupFlag * BAAHourlyMeteredDemandQuantity /
          Group15MFRDLoadQuantity ELSE BAA15MFRDGroupFlag / COUNT(BAA15MFRDGroupFlag)
        market_wide: true

  - name: group_15m_frd_movement_cost_amount
    description: What a group's resources are paid for forecasted movement.
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MFRDMovementCostAmount
        frequency: 15min
        unit: $
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19420]
        formula: SUM(BAA15MFRDGroupFlag * -(BA5MResourceFRDMovementAmount + BA5MResourceFRDMovementNoPayAmount))
        market_wide: true

  - name: baa_hourly_frd_movement_cost_amount
    description: An area's share of its group's cost of forecasted movement.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyFRDMovementCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19380]
        formula: SUM(BAA15MFRDGroupLoadRatio * Group15MFRDMovementCostAmount)
        market_wide: true

  - name: ba_daily_frd_movement_allocation_amount
    description: A coordinator's share of the cost of forecasted movement down.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyFRDMovementAllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1, E9]
        requirements: [BRQ-19380]
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyFRDMovementCostAmount)
        charge_code: FRP_MOVEMENT_ALLOCATION

  - name: group_15m_frd_uncertainty_cost_amount
    description: What a group's resources are paid for flexible ramp down.
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MFRDUncertaintyCostAmount
        frequency: 15min
        unit: $
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19420]
        formula: >-
          SUM(BAA15MFRDGroupFlag * -(BA5MResourceFRDUncertaintyAmount + BA5MResourceFRDUncertaintyNoPayAmount))
        market_wide: true

  - name: ba_15m_frd_tier1_quantity
    description: Uninstructed energy by which a coordinator ran over in the quarter hour.
    columns: [*business_associate, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA15MFRDTier1Quantity
        frequency: 15min
        unit: MWh
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19420]
        formula: MAX(0, SettlementIntervalRealTimeUIE)

  - name: group_15m_frd_tier1_quantity
    description: A group's tier 1 quantity.
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MFRDTier1Quantity
        frequency: 15min
        unit: MWh
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19420]
        formula: SUM(BAA15MFRDGroupFlag * BA15MFRDTier1Quantity)
        market_wide: true

  - name: group_15m_frd_award_quantity
    description: A group's awards of flexible ramp down, as energy of the quarter hour.
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MFRDAwardQuantity
        frequency: 15min
        unit: MWh
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19420]
        formula: SUM(BAA15MFRDGroupFlag * BA15MResourceFMMFRDAwardMW / 4)
        market_wide: true

  - name: group_15m_frd_tier1_rate
    description: "A group's tier 1 rate: never more than the average cost."
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MFRDTier1Rate
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        rulings: [E9, D36]
        requirements: [BRQ-19420]
        formula: >-
          MAX(0, Group15MFRDUncertaintyCostAmount) / (MAX(Group15MFRDTier1Quantity, Group15MFRDAwardQuantity))
        market_wide: true

  - name: baa_15m_frd_tier1_rate
    description: The tier 1 rate of an area's group.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFRDTier1Rate
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19420]
        formula: SUM(BAA15MFRDGroupFlag * Group15MFRDTier1Rate)
        market_wide: true

  - name: ba_daily_frd_tier1_allocation_amount
    description: A coordinator's tier 1 share of the cost of flexible ramp down.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyFRDTier1AllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19420]
        formula: SUM(BA15MFRDTier1Quantity * BAA15MFRDTier1Rate)
        charge_code: FRD_ALLOCATION

  - name: group_15m_frd_tier2_amount
    description: What tier 1 leaves of a group's cost.
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MFRDTier2Amount
        frequency: 15min
        unit: $
        section: "5.13"
        requirements: [BRQ-19420]
        formula: Group15MFRDUncertaintyCostAmount - Group15MFRDTier1Rate * Group15MFRDTier1Quantity
        market_wide: true

  - name: baa_hourly_frd_tier2_amount
    description: An area's share of its group's tier 2 cost.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyFRDTier2Amount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19420]
        formula: SUM(BAA15MFRDGroupLoadRatio * Group15MFRDTier2Amount)
        market_wide: true

  - name: ba_daily_frd_tier2_allocation_amount
    description: A coordinator's tier 2 share of the cost of flexible ramp down.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyFRDTier2AllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1, E9]
        requirements: [BRQ-19420]
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyFRDTier2Amount)
        charge_code: FRD_ALLOCATION
