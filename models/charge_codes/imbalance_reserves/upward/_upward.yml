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
  - name: ba_hourly_resource_nodal_iru_mw
    description: An award of imbalance reserve up, at the node that prices it.
    columns: [*business_associate, *resource, *resource_type, *baa, *pnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceNodalIRUMW
        frequency: hourly
        unit: MW
        section: "5.13"
        rulings: [D2]
        requirements: [BRQ-19060]
        formula: BAHourlyResIRUScheduleQuantity at the node of BAResourcePricingNodeFlag

  - name: ba_hourly_resource_iru_price
    description: >-
      A resource's price of imbalance reserve up: its own where that is loaded, else its node's.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIRUPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D34]
        requirements: [BRQ-19060]
        formula: >-
          BAHourlyResourceSpecificIRUPrice where it has a row, else HourlyNodalIRUPrice at the node of
          BAHourlyResourceNodalIRUMW

  - name: ba_hourly_resource_iru_amount
    description: The payment for imbalance reserve up.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIRUAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19060]
        formula: -BAHourlyResIRUScheduleQuantity * BAHourlyResourceIRUPrice

  - name: ba_5m_resource_iru_no_pay_amount
    description: >-
      The charge for unavailable imbalance reserve up beyond its ramp-capable part, at the highest of its price
      and the flexible ramp prices.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceIRUNoPayAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [D9, D32, E24]
        requirements: [BRQ-19080]
        formula: >-
          MIN(BA5MResourceIRUUnavailableMW, MAX(0, BAHourlyResIRUScheduleQuantity -
          BAHourlyResourceIRUAppliedRampCapableMW)) * MAX(BAHourlyResourceIRUPrice, (IF
          EXISTS(BA15MResourceFMMFRUNodalPrice) = 1 THEN BA15MResourceFMMFRUNodalPrice ELSE BAA15MFMMFRUPrice),
          (IF EXISTS(BA5MResourceRTDFRUNodalPrice) = 1 THEN BA5MResourceRTDFRUNodalPrice ELSE BAA5MRTDFRUPrice)) /
          12

  - name: ba_daily_iru_amount
    description: A coordinator's payments for imbalance reserve up, less no-pay.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyIRUAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19060, BRQ-19080]
        formula: BAHourlyResourceIRUAmount + BA5MResourceIRUNoPayAmount
        charge_code: "8071"

  - name: counter_baa_hourly_iru_price
    description: The price of imbalance reserve up in the area on the other side of a transfer.
    columns: [*counter_baa, *trading_hour, *value]
    config:
      meta:
        determinant: CounterBAAHourlyIRUPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19165]
        formula: BAAHourlyIRUPrice of the area named as counter_baa

  - name: tsr_hourly_iru_transfer_revenue_amount
    description: >-
      Revenue of a transfer of imbalance reserve up: its quantity times the importing less the exporting area's
      price. Both resources of a pair show the whole.
    columns: [*resource, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyIRUTransferRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6]
        requirements: [BRQ-19165]
        formula: SUM(BAHourlyTSRIRUTransferMW * (BAAHourlyIRUPrice - CounterBAAHourlyIRUPrice))
        market_wide: true

  - name: baa_nodal_iru_net_demand_mw
    description: An area's procured requirement of imbalance reserve up at a node, less its awards there.
    columns: [*baa, *pnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAANodalIRUNetDemandMW
        frequency: hourly
        unit: MW
        section: "5.13"
        rulings: [D11]
        requirements: [BRQ-19480]
        formula: BAAHourlyIRUHubRequirementMW - BAAHourlyIRUHubSurplusMW - BAHourlyResourceNodalIRUMW
        market_wide: true

  - name: nodal_iru_net_demand_mw
    description: Net demand for imbalance reserve up at a node.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: NodalIRUNetDemandMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19480]
        formula: SUM(BAANodalIRUNetDemandMW)
        market_wide: true

  - name: hourly_nodal_iru_mcc_price
    description: The whole congestion component of a node's price of imbalance reserve up.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalIRUMCCPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19480]
        formula: SUM(BAAHourlyNodalIRUMCCPrice)

  - name: baa_hourly_iru_own_price_congestion_amount
    description: >-
      By how much an area's resources with prices of their own are paid less for imbalance reserve up than at
      their nodes.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRUOwnPriceCongestionAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D35]
        requirements: [BRQ-19480]
        market_wide: true
        formula: >-
          SUM(BAHourlyResourceNodalIRUMW * (HourlyNodalIRUPrice - BAHourlyResourceSpecificIRUPrice)) WHERE both
          prices are loaded

  - name: baa_hourly_iru_congestion_amount
    description: The congestion revenue of an area's constraints on imbalance reserve up.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRUCongestionAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D11]
        requirements: [BRQ-19480]
        formula: SUM(NodalIRUNetDemandMW * BAAHourlyNodalIRUMCCPrice)
        market_wide: true

  - name: baa_hourly_iru_congestion_cost_amount
    description: What congestion adds to an area's cost of imbalance reserve up.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRUCongestionCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D11]
        requirements: [BRQ-19480]
        formula: SUM(BAANodalIRUNetDemandMW * HourlyNodalIRUMCCPrice)
        market_wide: true

  - name: baa_hourly_iru_cost_amount
    description: "An area's cost of imbalance reserve up: its own resources' and what it takes in by transfer."
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRUCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D10, D35]
        requirements: [BRQ-19062]
        formula: >-
          -(BAHourlyResourceIRUAmount + BA5MResourceIRUNoPayAmount) + BAHourlyTSRIRUTransferMW * BAAHourlyIRUPrice +
          BAAHourlyIRUCongestionCostAmount + BAAHourlyIRUOwnPriceCongestionAmount at each BAAMarketAreaFlag
        market_wide: true

  - name: baa_hourly_iru_procured_mw
    description: The imbalance reserve up that serves an area.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRUProcuredMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19062]
        formula: BAHourlyResIRUScheduleQuantity + BAHourlyTSRIRUTransferMW
        market_wide: true

  - name: ba_hourly_iru_tier1_quantity
    description: >-
      How far the fifteen-minute market moved a coordinator's resources below their day-ahead schedules. The ISO's
      area only.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyIRUTier1Quantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D37]
        requirements: [BRQ-19062]
        formula: SUM(MAX(0, -SettlementIntervalTotalFMMPart1Qty for each resource and quarter hour))
        operand_filters:
          settlement_interval_total_fmm_part1_qty: baa = 'CISO'

  - name: baa_hourly_iru_tier1_quantity
    description: An area's quantities that bear imbalance reserve up first.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRUTier1Quantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: BAHourlyIRUTier1Quantity at each BAAMarketAreaFlag
        market_wide: true

  - name: baa_hourly_iru_tier1_rate
    description: "The tier 1 rate for imbalance reserve up: never more than its average cost."
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRUTier1Rate
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D10, D36]
        requirements: [BRQ-19062]
        formula: MAX(0, BAAHourlyIRUCostAmount) / (MAX(BAAHourlyIRUTier1Quantity, BAAHourlyIRUProcuredMW))
        market_wide: true

  - name: baa_hourly_iru_tier2_amount
    description: What tier 1 leaves of an area's cost of imbalance reserve up.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRUTier2Amount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: BAAHourlyIRUCostAmount - BAAHourlyIRUTier1Rate * BAAHourlyIRUTier1Quantity
        market_wide: true

  - name: ba_daily_iru_tier1_allocation_amount
    description: A coordinator's tier 1 share of the cost of imbalance reserve up.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyIRUTier1AllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: SUM(BAHourlyIRUTier1Quantity * BAAHourlyIRUTier1Rate)
        charge_code: IRU_ALLOCATION

  - name: ba_daily_iru_tier2_allocation_amount
    description: A coordinator's tier 2 share of the cost of imbalance reserve up.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyIRUTier2AllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyIRUTier2Amount)
        charge_code: IRU_ALLOCATION
