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
  - name: ba_hourly_resource_nodal_ird_mw
    description: An award of imbalance reserve down, at the node that prices it.
    columns: *BrtQ_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceNodalIRDMW
        subscript: B r t Q' p
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        rulings: [D2]
        requirements: [BRQ-19060]
        role: calculated
        formula: BAHourlyResIRDScheduleQuantity at the node of BAResourcePricingNodeFlag
        operand_filters:
          ba_resource_pricing_node_flag: value = 1
        family: imbalance_reserves

  - name: ba_hourly_resource_ird_price
    description: >-
      A resource's price of imbalance reserve down: its own where that is loaded, else its node's.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIRDPrice
        subscript: B r t Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D34]
        requirements: [BRQ-19060]
        role: calculated
        formula: >-
          BAHourlyResourceSpecificIRDPrice WHERE it is loaded, else HourlyNodalIRDPrice at the node of
          BAHourlyResourceNodalIRDMW
        family: imbalance_reserves

  - name: ba_hourly_resource_ird_amount
    description: The payment for imbalance reserve down.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIRDAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19060]
        role: calculated
        formula: -BAHourlyResIRDScheduleQuantity * BAHourlyResourceIRDPrice
        family: imbalance_reserves

  - name: ba_5m_resource_ird_no_pay_amount
    description: >-
      The charge for unavailable imbalance reserve down beyond its ramp-capable part, at the highest of its price
      and the flexible ramp prices.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceIRDNoPayAmount
        subscript: B r t Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D9, D32, E24]
        requirements: [BRQ-19080]
        role: calculated
        formula: >-
          MIN(BA5MResourceIRDUnavailableMW, MAX(0, BAHourlyResIRDScheduleQuantity -
          BAHourlyResourceIRDAppliedRampCapableMW)) * MAX(BAHourlyResourceIRDPrice, (IF
          EXISTS(BA15MResourceFMMFRDNodalPrice) = 1 THEN BA15MResourceFMMFRDNodalPrice ELSE BAA15MFMMFRDPrice),
          (IF EXISTS(BA5MResourceRTDFRDNodalPrice) = 1 THEN BA5MResourceRTDFRDNodalPrice ELSE BAA5MRTDFRDPrice)) /
          12
        family: imbalance_reserves

  - name: ba_daily_ird_amount
    description: A coordinator's payments for imbalance reserve down, less no-pay.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyIRDAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19060, BRQ-19080]
        role: calculated
        formula: BAHourlyResourceIRDAmount + BA5MResourceIRDNoPayAmount
        charge_code: "8081"
        family: imbalance_reserves

  - name: counter_baa_hourly_ird_price
    description: The price of imbalance reserve down in the area on the other side of a transfer.
    columns: *Q__-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: CounterBAAHourlyIRDPrice
        subscript: Q''
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19165]
        role: calculated
        formula: BAAHourlyIRDPrice of the area named as counter_baa
        family: imbalance_reserves

  - name: tsr_hourly_ird_transfer_revenue_amount
    description: >-
      Revenue of a transfer of imbalance reserve down: its quantity times the importing less the exporting area's
      price. Both resources of a pair show the whole.
    columns: *rQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyIRDTransferRevenueAmount
        subscript: r Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6]
        requirements: [BRQ-19165]
        role: calculated
        formula: SUM(BAHourlyTSRIRDTransferMW * (BAAHourlyIRDPrice - CounterBAAHourlyIRDPrice))
        market_wide: true
        family: imbalance_reserves

  - name: baa_nodal_ird_net_demand_mw
    description: An area's procured requirement of imbalance reserve down at a node, less its awards there.
    columns: *Q_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodalIRDNetDemandMW
        subscript: Q' p
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        rulings: [D11]
        requirements: [BRQ-19480]
        role: calculated
        formula: BAAHourlyIRDHubRequirementMW - BAAHourlyIRDHubSurplusMW - BAHourlyResourceNodalIRDMW
        market_wide: true
        family: imbalance_reserves

  - name: nodal_ird_net_demand_mw
    description: Net demand for imbalance reserve down at a node.
    columns: *p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: NodalIRDNetDemandMW
        subscript: p
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19480]
        role: calculated
        formula: SUM(BAANodalIRDNetDemandMW)
        market_wide: true
        family: imbalance_reserves

  - name: hourly_nodal_ird_mcc_price
    description: The whole congestion component of a node's price of imbalance reserve down.
    columns: *p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyNodalIRDMCCPrice
        subscript: p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19480]
        role: calculated
        formula: SUM(BAAHourlyNodalIRDMCCPrice)
        family: imbalance_reserves

  - name: baa_hourly_ird_own_price_congestion_amount
    description: >-
      By how much an area's resources with prices of their own are paid less for imbalance reserve down than at
      their nodes.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRDOwnPriceCongestionAmount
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
          SUM(BAHourlyResourceNodalIRDMW * (HourlyNodalIRDPrice - BAHourlyResourceSpecificIRDPrice)) WHERE both
          prices are loaded
        family: imbalance_reserves

  - name: baa_hourly_ird_congestion_amount
    description: The congestion revenue of an area's constraints on imbalance reserve down.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRDCongestionAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D11]
        requirements: [BRQ-19480]
        role: calculated
        formula: SUM(NodalIRDNetDemandMW * BAAHourlyNodalIRDMCCPrice)
        market_wide: true
        family: imbalance_reserves

  - name: baa_hourly_ird_congestion_cost_amount
    description: What congestion adds to an area's cost of imbalance reserve down.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRDCongestionCostAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D11]
        requirements: [BRQ-19480]
        role: calculated
        formula: SUM(BAANodalIRDNetDemandMW * HourlyNodalIRDMCCPrice)
        market_wide: true
        family: imbalance_reserves

  - name: baa_hourly_ird_cost_amount
    description: "An area's cost of imbalance reserve down: its own resources' and what it takes in by transfer."
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRDCostAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10, D35]
        requirements: [BRQ-19062]
        role: calculated
        formula: >-
          -(BAHourlyResourceIRDAmount + BA5MResourceIRDNoPayAmount) + BAHourlyTSRIRDTransferMW * BAAHourlyIRDPrice
          + BAAHourlyIRDCongestionCostAmount + BAAHourlyIRDOwnPriceCongestionAmount
        market_wide: true
        family: imbalance_reserves

  - name: baa_hourly_ird_procured_mw
    description: The imbalance reserve down that serves an area.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRDProcuredMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19062]
        role: calculated
        formula: BAHourlyResIRDScheduleQuantity + BAHourlyTSRIRDTransferMW
        market_wide: true
        family: imbalance_reserves

  - name: ba_hourly_ird_tier1_quantity
    description: >-
      How far the fifteen-minute market moved a coordinator's resources above their day-ahead schedules. The ISO's
      area only.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyIRDTier1Quantity
        subscript: B Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D37]
        requirements: [BRQ-19062]
        role: calculated
        formula: SUM(MAX(0, SettlementIntervalTotalFMMPart1Qty for each resource and quarter hour))
        operand_filters:
          settlement_interval_total_fmm_part1_qty: baa = 'CISO'
        family: imbalance_reserves

  - name: baa_hourly_ird_tier1_quantity
    description: An area's quantities that bear imbalance reserve down first.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRDTier1Quantity
        subscript: Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: BAHourlyIRDTier1Quantity
        market_wide: true
        family: imbalance_reserves

  - name: baa_hourly_ird_tier1_rate
    description: "The tier 1 rate for imbalance reserve down: never more than its average cost."
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRDTier1Rate
        subscript: Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D10, D36]
        requirements: [BRQ-19062]
        role: calculated
        formula: MAX(0, BAAHourlyIRDCostAmount) / (MAX(BAAHourlyIRDTier1Quantity, BAAHourlyIRDProcuredMW))
        market_wide: true
        family: imbalance_reserves

  - name: baa_hourly_ird_tier2_amount
    description: What tier 1 leaves of an area's cost of imbalance reserve down.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRDTier2Amount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: BAAHourlyIRDCostAmount - BAAHourlyIRDTier1Rate * BAAHourlyIRDTier1Quantity
        market_wide: true
        family: imbalance_reserves

  - name: ba_daily_ird_tier1_allocation_amount
    description: A coordinator's tier 1 share of the cost of imbalance reserve down.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyIRDTier1AllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: SUM(BAHourlyIRDTier1Quantity * BAAHourlyIRDTier1Rate)
        charge_code: IRD_ALLOCATION
        family: imbalance_reserves

  - name: ba_daily_ird_tier2_allocation_amount
    description: A coordinator's tier 2 share of the cost of imbalance reserve down.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyIRDTier2AllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyIRDTier2Amount)
        charge_code: IRD_ALLOCATION
        family: imbalance_reserves
