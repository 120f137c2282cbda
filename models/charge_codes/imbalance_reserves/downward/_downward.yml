anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}

models:
  - name: ba_hourly_resource_nodal_ird_mw
    description: An award of imbalance reserve down, at the node that prices it.
    columns: [*business_associate, *resource, *resource_type, *baa, *pnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceNodalIRDMW
        frequency: hourly
        unit: MW
        section: "5.13"
        rulings: [D2]
        requirements: [BRQ-19060]
        formula: BAHourlyResIRDScheduleQuantity at the node of BAResourcePricingNodeFlag

  - name: ba_hourly_resource_ird_price
    description: >-
      A resource's price of imbalance reserve down: its own where that is loaded, else its node's.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIRDPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D34]
        requirements: [BRQ-19060]
        formula: >-
          BAHourlyResourceSpecificIRDPrice where it has a row, else HourlyNodalIRDPrice at the node of
          BAHourlyResourceNodalIRDMW

  - name: ba_hourly_resource_ird_amount
    description: The payment for imbalance reserve down.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIRDAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19060]
        formula: -BAHourlyResIRDScheduleQuantity * BAHourlyResourceIRDPrice

  - name: ba_5m_resource_ird_no_pay_amount
    description: >-
      The charge for unavailable imbalance reserve down beyond its ramp-capable part, at the highest of its price
      and the flexible ramp prices.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceIRDNoPayAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [D9, D32, E24]
        requirements: [BRQ-19080]
        formula: >-
          MIN(BA5MResourceIRDUnavailableMW, MAX(0, BAHourlyResIRDScheduleQuantity -
          BAHourlyResourceIRDAppliedRampCapableMW)) * MAX(BAHourlyResourceIRDPrice, (IF
          EXISTS(BA15MResourceFMMFRDNodalPrice) = 1 THEN BA15MResourceFMMFRDNodalPrice ELSE BAA15MFMMFRDPrice),
          (IF EXISTS(BA5MResourceRTDFRDNodalPrice) = 1 THEN BA5MResourceRTDFRDNodalPrice ELSE BAA5MRTDFRDPrice)) /
          12

  - name: ba_daily_ird_amount
    description: A coordinator's payments for imbalance reserve down, less no-pay.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyIRDAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19060, BRQ-19080]
        formula: BAHourlyResourceIRDAmount + BA5MResourceIRDNoPayAmount
        charge_code: "8081"

  - name: counter_baa_hourly_ird_price
    description: The price of imbalance reserve down in the area on the other side of a transfer.
    columns: [*counter_baa, *trading_hour, *value]
    config:
      meta:
        determinant: CounterBAAHourlyIRDPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19165]
        formula: BAAHourlyIRDPrice of the area named as counter_baa

  - name: tsr_hourly_ird_transfer_revenue_amount
    description: >-
      Revenue of a transfer of imbalance reserve down: its quantity times the importing less the exporting area's
      price. Both resources of a pair show the whole.
    columns: [*resource, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyIRDTransferRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6]
        requirements: [BRQ-19165]
        formula: SUM(BAHourlyTSRIRDTransferMW * (BAAHourlyIRDPrice - CounterBAAHourlyIRDPrice))
        market_wide: true

  - name: baa_nodal_ird_net_demand_mw
    description: An area's procured requirement of imbalance reserve down at a node, less its awards there.
    columns: [*baa, *pnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAANodalIRDNetDemandMW
        frequency: hourly
        unit: MW
        section: "5.13"
        rulings: [D11]
        requirements: [BRQ-19480]
        formula: BAAHourlyIRDHubRequirementMW - BAAHourlyIRDHubSurplusMW - BAHourlyResourceNodalIRDMW
        market_wide: true

  - name: nodal_ird_net_demand_mw
    description: Net demand for imbalance reserve down at a node.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: NodalIRDNetDemandMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19480]
        formula: SUM(BAANodalIRDNetDemandMW)
        market_wide: true

  - name: hourly_nodal_ird_mcc_price
    description: The whole congestion component of a node's price of imbalance reserve down.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalIRDMCCPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19480]
        formula: SUM(BAAHourlyNodalIRDMCCPrice)

  - name: baa_hourly_ird_own_price_congestion_amount
    description: >-
      By how much an area's resources with prices of their own are paid less for imbalance reserve down than at
      their nodes.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRDOwnPriceCongestionAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D35]
        requirements: [BRQ-19480]
        market_wide: true
        formula: >-
          SUM(BAHourlyResourceNodalIRDMW * (HourlyNodalIRDPrice - BAHourlyResourceSpecificIRDPrice)) WHERE both
          prices are loaded

  - name: baa_hourly_ird_congestion_amount
    description: The congestion revenue of an area's constraints on imbalance reserve down.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRDCongestionAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D11]
        requirements: [BRQ-19480]
        formula: SUM(NodalIRDNetDemandMW * BAAHourlyNodalIRDMCCPrice)
        market_wide: true

  - name: baa_hourly_ird_congestion_cost_amount
    description: What congestion adds to an area's cost of imbalance reserve down.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRDCongestionCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D11]
        requirements: [BRQ-19480]
        formula: SUM(BAANodalIRDNetDemandMW * HourlyNodalIRDMCCPrice)
        market_wide: true

  - name: baa_hourly_ird_cost_amount
    description: "An area's cost of imbalance reserve down: its own resources' and what it takes in by transfer."
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRDCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D10, D35]
        requirements: [BRQ-19062]
        formula: >-
          -(BAHourlyResourceIRDAmount + BA5MResourceIRDNoPayAmount) + BAHourlyTSRIRDTransferMW * BAAHourlyIRDPrice +
          BAAHourlyIRDCongestionCostAmount + BAAHourlyIRDOwnPriceCongestionAmount at each BAAMarketAreaFlag
        market_wide: true

  - name: baa_hourly_ird_procured_mw
    description: The imbalance reserve down that serves an area.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRDProcuredMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19062]
        formula: BAHourlyResIRDScheduleQuantity + BAHourlyTSRIRDTransferMW
        market_wide: true

  - name: ba_hourly_ird_tier1_quantity
    description: >-
      How far the fifteen-minute market moved a coordinator's resources above their day-ahead schedules. The ISO's
      area only.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyIRDTier1Quantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D37]
        requirements: [BRQ-19062]
        formula: SUM(MAX(0, SettlementIntervalTotalFMMPart1Qty for each resource and quarter hour))
        operand_filters:
          settlement_interval_total_fmm_part1_qty: baa = 'CISO'

  - name: baa_hourly_ird_tier1_quantity
    description: An area's quantities that bear imbalance reserve down first.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRDTier1Quantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: BAHourlyIRDTier1Quantity at each BAAMarketAreaFlag
        market_wide: true

  - name: baa_hourly_ird_tier1_rate
    description: "The tier 1 rate for imbalance reserve down: never more than its average cost."
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRDTier1Rate
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D10, D36]
        requirements: [BRQ-19062]
        formula: MAX(0, BAAHourlyIRDCostAmount) / (MAX(BAAHourlyIRDTier1Quantity, BAAHourlyIRDProcuredMW))
        market_wide: true

  - name: baa_hourly_ird_tier2_amount
    description: What tier 1 leaves of an area's cost of imbalance reserve down.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRDTier2Amount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: BAAHourlyIRDCostAmount - BAAHourlyIRDTier1Rate * BAAHourlyIRDTier1Quantity
        market_wide: true

  - name: ba_daily_ird_tier1_allocation_amount
    description: A coordinator's tier 1 share of the cost of imbalance reserve down.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyIRDTier1AllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: SUM(BAHourlyIRDTier1Quantity * BAAHourlyIRDTier1Rate)
        charge_code: IRD_ALLOCATION

  - name: ba_daily_ird_tier2_allocation_amount
    description: A coordinator's tier 2 share of the cost of imbalance reserve down.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyIRDTier2AllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyIRDTier2Amount)
        charge_code: IRD_ALLOCATION
