anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &BrtQ_p-hourly
    [*business_associate, *resource, *resource_type, *baa, *pnode, *trading_hour, *value]
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
  - &BrtQ_-interval
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]
  - &Q__-hourly
    [*counter_baa, *trading_hour, *value]
  - &rQ_-hourly
    [*resource, *baa, *trading_hour, *value]
  - &Q_p-hourly
    [*baa, *pnode, *trading_hour, *value]
  - &p-hourly
    [*pnode, *trading_hour, *value]
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &BQ_-hourly
    [*business_associate, *baa, *trading_hour, *value]

models:
  - name: ba_hourly_resource_nodal_iru_mw
    description: An award of imbalance reserve up, at the node that prices it.
    columns: *BrtQ_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceNodalIRUMW
        subscript: B r t Q' p
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        rulings: [D2]
        requirements: [BRQ-19060]
        role: calculated
        formula: BAHourlyResIRUScheduleQuantity at the node of BAResourcePricingNodeFlag
        operand_filters:
          ba_resource_pricing_node_flag: value = 1
        family: imbalance_reserves

  - name: ba_hourly_resource_iru_price
    description: >-
      A resource's price of imbalance reserve up: its own where that is loaded, else its node's.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIRUPrice
        subscript: B r t Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D34]
        requirements: [BRQ-19060]
        role: calculated
        formula: >-
          BAHourlyResourceSpecificIRUPrice WHERE it is loaded, else HourlyNodalIRUPrice at the node of
          BAHourlyResourceNodalIRUMW
        family: imbalance_reserves

  - name: ba_hourly_resource_iru_amount
    description: The payment for imbalance reserve up.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIRUAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19060]
        role: calculated
        formula: -BAHourlyResIRUScheduleQuantity * BAHourlyResourceIRUPrice
        family: imbalance_reserves

  - name: ba_5m_resource_iru_no_pay_amount
    description: >-
      The charge for unavailable imbalance reserve up beyond its ramp-capable part, at the highest of its price
      and the flexible ramp prices.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceIRUNoPayAmount
        subscript: B r t Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D9, D32, E24]
        requirements: [BRQ-19080]
        role: calculated
        formula: >-
          MIN(BA5MResourceIRUUnavailableMW, MAX(0, BAHourlyResIRUScheduleQuantity -
          BAHourlyResourceIRUAppliedRampCapableMW)) * MAX(BAHourlyResourceIRUPrice, (IF
          EXISTS(BA15MResourceFMMFRUNodalPrice) = 1 THEN BA15MResourceFMMFRUNodalPrice ELSE BAA15MFMMFRUPrice),
          (IF EXISTS(BA5MResourceRTDFRUNodalPrice) = 1 THEN BA5MResourceRTDFRUNodalPrice ELSE BAA5MRTDFRUPrice)) /
          12
        family: imbalance_reserves

  - name: ba_daily_iru_amount
    description: A coordinator's payments for imbalance reserve up, less no-pay.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyIRUAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19060, BRQ-19080]
        role: calculated
        formula: BAHourlyResourceIRUAmount + BA5MResourceIRUNoPayAmount
        charge_code: "8071"
        family: imbalance_reserves

  - name: counter_baa_hourly_iru_price
    description: The price of imbalance reserve up in the area on the other side of a transfer.
    columns: *Q__-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: CounterBAAHourlyIRUPrice
        subscript: Q''
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19165]
        role: calculated
        formula: BAAHourlyIRUPrice of the area named as counter_baa
        family: imbalance_reserves

  - name: tsr_hourly_iru_transfer_revenue_amount
    description: >-
      Revenue of a transfer of imbalance reserve up: its quantity times the importing less the exporting area's
      price. Both resources of a pair show the whole.
    columns: *rQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyIRUTransferRevenueAmount
        subscript: r Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6]
        requirements: [BRQ-19165]
        role: calculated
        formula: SUM(BAHourlyTSRIRUTransferMW * (BAAHourlyIRUPrice - CounterBAAHourlyIRUPrice))
        market_wide: true
        family: imbalance_reserves

  - name: baa_nodal_iru_net_demand_mw
    description: An area's procured requirement of imbalance reserve up at a node, less its awards there.
    columns: *Q_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodalIRUNetDemandMW
        subscript: Q' p
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        rulings: [D11]
        requirements: [BRQ-19480]
        role: calculated
        formula: BAAHourlyIRUHubRequirementMW - BAAHourlyIRUHubSurplusMW - BAHourlyResourceNodalIRUMW
        market_wide: true
        family: imbalance_reserves

  - name: nodal_iru_net_demand_mw
    description: Net demand for imbalance reserve up at a node.
    columns: *p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: NodalIRUNetDemandMW
        subscript: p
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19480]
        role: calculated
        formula: SUM(BAANodalIRUNetDemandMW)
        market_wide: true
        family: imbalance_reserves

  - name: hourly_nodal_iru_mcc_price
    description: The whole congestion component of a node's price of imbalance reserve up.
    columns: *p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyNodalIRUMCCPrice
        subscript: p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19480]
        role: calculated
        formula: SUM(BAAHourlyNodalIRUMCCPrice)
        family: imbalance_reserves

  - name: baa_hourly_iru_own_price_congestion_amount
    description: >-
      By how much an area's resources with prices of their own are paid less for imbalance reserve up than at
      their nodes.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRUOwnPriceCongestionAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D35]
        requirements: [BRQ-19480]
        role: calculated
        market_wide: true
        formula: >-
          SUM(BAHourlyResourceNodalIRUMW * (HourlyNodalIRUPrice - BAHourlyResourceSpecificIRUPrice)) WHERE both
          prices are loaded
        family: imbalance_reserves

  - name: baa_hourly_iru_congestion_amount
    description: The congestion revenue of an area's constraints on imbalance reserve up.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRUCongestionAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D11]
        requirements: [BRQ-19480]
        role: calculated
        formula: SUM(NodalIRUNetDemandMW * BAAHourlyNodalIRUMCCPrice)
        market_wide: true
        family: imbalance_reserves

  - name: baa_hourly_iru_congestion_cost_amount
    description: What congestion adds to an area's cost of imbalance reserve up.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRUCongestionCostAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D11]
        requirements: [BRQ-19480]
        role: calculated
        formula: SUM(BAANodalIRUNetDemandMW * HourlyNodalIRUMCCPrice)
        market_wide: true
        family: imbalance_reserves

  - name: baa_hourly_iru_cost_amount
    description: "An area's cost of imbalance reserve up: its own resources' and what it takes in by transfer."
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRUCostAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10, D35]
        requirements: [BRQ-19062]
        role: calculated
        formula: >-
          -(BAHourlyResourceIRUAmount + BA5MResourceIRUNoPayAmount) + BAHourlyTSRIRUTransferMW * BAAHourlyIRUPrice
          + BAAHourlyIRUCongestionCostAmount + BAAHourlyIRUOwnPriceCongestionAmount
        market_wide: true
        family: imbalance_reserves

  - name: baa_hourly_iru_procured_mw
    description: The imbalance reserve up that serves an area.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRUProcuredMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19062]
        role: calculated
        formula: BAHourlyResIRUScheduleQuantity + BAHourlyTSRIRUTransferMW
        market_wide: true
        family: imbalance_reserves

  - name: ba_hourly_iru_tier1_quantity
    description: >-
      How far the fifteen-minute market moved a coordinator's resources below their day-ahead schedules. The ISO's
      area only.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyIRUTier1Quantity
        subscript: B Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D37]
        requirements: [BRQ-19062]
        role: calculated
        formula: SUM(MAX(0, -SettlementIntervalTotalFMMPart1Qty for each resource and quarter hour))
        operand_filters:
          settlement_interval_total_fmm_part1_qty: baa = 'CISO'
        family: imbalance_reserves

  - name: baa_hourly_iru_tier1_quantity
    description: An area's quantities that bear imbalance reserve up first.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRUTier1Quantity
        subscript: Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: BAHourlyIRUTier1Quantity
        market_wide: true
        family: imbalance_reserves

  - name: baa_hourly_iru_tier1_rate
    description: "The tier 1 rate for imbalance reserve up: never more than its average cost."
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRUTier1Rate
        subscript: Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D10, D36]
        requirements: [BRQ-19062]
        role: calculated
        formula: MAX(0, BAAHourlyIRUCostAmount) / (MAX(BAAHourlyIRUTier1Quantity, BAAHourlyIRUProcuredMW))
        market_wide: true
        family: imbalance_reserves

  - name: baa_hourly_iru_tier2_amount
    description: What tier 1 leaves of an area's cost of imbalance reserve up.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRUTier2Amount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: BAAHourlyIRUCostAmount - BAAHourlyIRUTier1Rate * BAAHourlyIRUTier1Quantity
        market_wide: true
        family: imbalance_reserves

  - name: ba_daily_iru_tier1_allocation_amount
    description: A coordinator's tier 1 share of the cost of imbalance reserve up.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyIRUTier1AllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: SUM(BAHourlyIRUTier1Quantity * BAAHourlyIRUTier1Rate)
        charge_code: IRU_ALLOCATION
        family: imbalance_reserves

  - name: ba_daily_iru_tier2_allocation_amount
    description: A coordinator's tier 2 share of the cost of imbalance reserve up.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyIRUTier2AllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyIRUTier2Amount)
        charge_code: IRU_ALLOCATION
        family: imbalance_reserves
