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
  - name: ba_15m_resource_fmm_fru_deviation_mw
    description: The fifteen-minute award of flexible ramp up beyond the ramp-capable imbalance reserve.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA15MResourceFMMFRUDeviationMW
        frequency: 15min
        unit: MW
        section: "5.13"
        requirements: [BRQ-19390]
        formula: BA15MResourceFMMFRUAwardMW - BAHourlyResourceIRUAppliedRampCapableMW

  - name: ba_5m_resource_rtd_fru_deviation_mw
    description: The five-minute award of flexible ramp up beyond the fifteen-minute one.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceRTDFRUDeviationMW
        frequency: 5min
        unit: MW
        section: "5.13"
        requirements: [BRQ-19390]
        formula: BA5MResourceRTDFRUAwardMW - BA15MResourceFMMFRUAwardMW

  - name: ba_5m_resource_fru_movement_amount
    description: >-
      Forecasted movement at the prices of flexible ramp up: movement up is paid, the other way charged.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceFRUMovementAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E8, E24]
        requirements: [BRQ-19250, BRQ-19370]
        formula: >-
          (-(BA15MResourceFMMMovementDeviationMW * (IF EXISTS(BA15MResourceFMMFRUNodalPrice) = 1 THEN
          BA15MResourceFMMFRUNodalPrice ELSE BAA15MFMMFRUPrice) + BA5MResourceRTDMovementDeviationMW * (IF
          EXISTS(BA5MResourceRTDFRUNodalPrice) = 1 THEN BA5MResourceRTDFRUNodalPrice ELSE BAA5MRTDFRUPrice))) / 12

  - name: ba_5m_resource_fru_uncertainty_amount
    description: The payment for flexible ramp up held against uncertainty.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceFRUUncertaintyAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E8, E24]
        requirements: [BRQ-19390]
        formula: >-
          (-(BA15MResourceFMMFRUDeviationMW * (IF EXISTS(BA15MResourceFMMFRUNodalPrice) = 1 THEN
          BA15MResourceFMMFRUNodalPrice ELSE BAA15MFMMFRUPrice) + BA5MResourceRTDFRUDeviationMW * (IF
          EXISTS(BA5MResourceRTDFRUNodalPrice) = 1 THEN BA5MResourceRTDFRUNodalPrice ELSE BAA5MRTDFRUPrice))) / 12

  - name: ba_5m_resource_fru_movement_no_pay_amount
    description: Reverses forecasted movement that was used up, at the five-minute price of flexible ramp up.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceFRUMovementNoPayAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E25, E24]
        requirements: [BRQ-19250]
        formula: >-
          BA5MResourceMovementNoPayQuantity * (IF EXISTS(BA5MResourceRTDFRUNodalPrice) = 1 THEN
          BA5MResourceRTDFRUNodalPrice ELSE BAA5MRTDFRUPrice)

  - name: ba_daily_fru_movement_amount
    description: A coordinator's forecasted movement at the prices of flexible ramp up, less no-pay.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyFRUMovementAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19370]
        formula: BA5MResourceFRUMovementAmount + BA5MResourceFRUMovementNoPayAmount
        charge_code: FRP_MOVEMENT

  - name: ba_5m_resource_fru_no_pay_quantity
    description: The part of a five-minute award of flexible ramp up that the resource used up by deviating upward.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceFRUNoPayQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E25]
        requirements: [BRQ-19250]
        formula: >-
          MIN(BA5MResourceRTDFRUAwardMW / 12, MAX(0, (SettlementIntervalRealTimeUIE +
          SettlementIntervalOAEnergy)))

  - name: ba_5m_resource_fru_uncertainty_no_pay_amount
    description: Takes back the payment for flexible ramp up that was used up, at the five-minute price.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceFRUUncertaintyNoPayAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E25, E24]
        requirements: [BRQ-19250]
        formula: >-
          BA5MResourceFRUNoPayQuantity * (IF EXISTS(BA5MResourceRTDFRUNodalPrice) = 1 THEN
          BA5MResourceRTDFRUNodalPrice ELSE BAA5MRTDFRUPrice)

  - name: ba_daily_fru_uncertainty_amount
    description: A coordinator's payments for flexible ramp up, less no-pay.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyFRUUncertaintyAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19390]
        formula: BA5MResourceFRUUncertaintyAmount + BA5MResourceFRUUncertaintyNoPayAmount
        charge_code: FRU_UNCERTAINTY

  - name: baa_15m_fru_group_flag
    description: 1 for the group with which an area shares its costs of flexible ramp up.
    columns: [*baa, *area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFRUGroupFlag
        frequency: 15min
        unit: flag
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19380, BRQ-19400]
        formula: >-
          1 for the group IF BAA15MWEIMRSEUpPassFlag = 1 THEN 'PASS' ELSE IF BAAHourlyEDAMUpwardPoolFlag = 1 AND
          BAAAETElectionFlag = 1 THEN 'AET' ELSE IF BAAHourlyEDAMUpwardPoolFlag = 1 THEN 'NON_AET' ELSE 'AREA ' ||
          baa

  - name: group_15m_fru_load_quantity
    description: A group's metered demand of the hour.
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MFRULoadQuantity
        frequency: 15min
        unit: MWh
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19400]
        formula: SUM(BAA15MFRUGroupFlag * BAAHourlyMeteredDemandQuantity)
        market_wide: true

  - name: baa_15m_fru_group_load_ratio
    description: An area's share of its group's metered demand.
    columns: [*baa, *area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFRUGroupLoadRatio
        frequency: 15min
        unit: ratio
        section: "5.13"
        rulings: [E9, D15]
        requirements: [BRQ-19380]
        formula: >-
          IF Group15MFRULoadQuantity > 0 THEN BAA15MFRUGroupFlag * BAAHourlyMeteredDemandQuantity /
          Group15MFRULoadQuantity ELSE BAA15MFRUGroupFlag / COUNT(BAA15MFRUGroupFlag)
        market_wide: true

  - name: group_15m_fru_movement_cost_amount
    description: What a group's resources are paid for forecasted movement.
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MFRUMovementCostAmount
        frequency: 15min
        unit: $
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19400]
        formula: SUM(BAA15MFRUGroupFlag * -(BA5MResourceFRUMovementAmount + BA5MResourceFRUMovementNoPayAmount))
        market_wide: true

  - name: baa_hourly_fru_movement_cost_amount
    description: An area's share of its group's cost of forecasted movement.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyFRUMovementCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19380]
        formula: SUM(BAA15MFRUGroupLoadRatio * Group15MFRUMovementCostAmount)
        market_wide: true

  - name: ba_daily_fru_movement_allocation_amount
    description: A coordinator's share of the cost of forecasted movement up.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyFRUMovementAllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1, E9]
        requirements: [BRQ-19380]
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyFRUMovementCostAmount)
        charge_code: FRP_MOVEMENT_ALLOCATION

  - name: group_15m_fru_uncertainty_cost_amount
    description: What a group's resources are paid for flexible ramp up.
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MFRUUncertaintyCostAmount
        frequency: 15min
        unit: $
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19400]
        formula: >-
          SUM(BAA15MFRUGroupFlag * -(BA5MResourceFRUUncertaintyAmount + BA5MResourceFRUUncertaintyNoPayAmount))
        market_wide: true

  - name: ba_15m_fru_tier1_quantity
    description: Uninstructed energy by which a coordinator fell short in the quarter hour.
    columns: [*business_associate, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA15MFRUTier1Quantity
        frequency: 15min
        unit: MWh
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19400]
        formula: MAX(0, -SettlementIntervalRealTimeUIE)

  - name: group_15m_fru_tier1_quantity
    description: A group's tier 1 quantity.
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MFRUTier1Quantity
        frequency: 15min
        unit: MWh
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19400]
        formula: SUM(BAA15MFRUGroupFlag * BA15MFRUTier1Quantity)
        market_wide: true

  - name: group_15m_fru_award_quantity
    description: A group's awards of flexible ramp up, as energy of the quarter hour.
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MFRUAwardQuantity
        frequency: 15min
        unit: MWh
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19400]
        formula: SUM(BAA15MFRUGroupFlag * BA15MResourceFMMFRUAwardMW / 4)
        market_wide: true

  - name: group_15m_fru_tier1_rate
    description: "A group's tier 1 rate: never more than the average cost."
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MFRUTier1Rate
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        rulings: [E9, D36]
        requirements: [BRQ-19400]
        formula: >-
          MAX(0, Group15MFRUUncertaintyCostAmount) / (MAX(Group15MFRUTier1Quantity, Group15MFRUAwardQuantity))
        market_wide: true

  - name: baa_15m_fru_tier1_rate
    description: The tier 1 rate of an area's group.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFRUTier1Rate
        frequency: 15min
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19400]
        formula: SUM(BAA15MFRUGroupFlag * Group15MFRUTier1Rate)
        market_wide: true

  - name: ba_daily_fru_tier1_allocation_amount
    description: A coordinator's tier 1 share of the cost of flexible ramp up.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyFRUTier1AllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19400]
        formula: SUM(BA15MFRUTier1Quantity * BAA15MFRUTier1Rate)
        charge_code: FRU_ALLOCATION

  - name: group_15m_fru_tier2_amount
    description: What tier 1 leaves of a group's cost.
    columns: [*area_group, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Group15MFRUTier2Amount
        frequency: 15min
        unit: $
        section: "5.13"
        requirements: [BRQ-19400]
        formula: Group15MFRUUncertaintyCostAmount - Group15MFRUTier1Rate * Group15MFRUTier1Quantity
        market_wide: true

  - name: baa_hourly_fru_tier2_amount
    description: An area's share of its group's tier 2 cost.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyFRUTier2Amount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E9]
        requirements: [BRQ-19400]
        formula: SUM(BAA15MFRUGroupLoadRatio * Group15MFRUTier2Amount)
        market_wide: true

  - name: ba_daily_fru_tier2_allocation_amount
    description: A coordinator's tier 2 share of the cost of flexible ramp up.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyFRUTier2AllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1, E9]
        requirements: [BRQ-19400]
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyFRUTier2Amount)
        charge_code: FRU_ALLOCATION
