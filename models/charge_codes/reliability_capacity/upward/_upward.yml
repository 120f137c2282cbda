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
  - name: ba_hourly_resource_nodal_rcu_mw
    description: An award of reliability capacity up, at the node that prices it.
    columns: [*business_associate, *resource, *resource_type, *baa, *pnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceNodalRCUMW
        frequency: hourly
        unit: MW
        section: "5.13"
        rulings: [D2]
        requirements: [BRQ-19060]
        formula: BAHourlyResRCUAwardedQuantity at the node of BAResourcePricingNodeFlag

  - name: ba_hourly_resource_rcu_price
    description: >-
      A resource's price of reliability capacity up: its own where that is loaded, else its node's.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRCUPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D34]
        requirements: [BRQ-19060]
        formula: >-
          BAHourlyResourceSpecificRCUPrice where it has a row, else HourlyNodalRCUPrice at the node of
          BAHourlyResourceNodalRCUMW

  - name: ba_hourly_resource_rcu_amount
    description: The payment for reliability capacity up.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRCUAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19060]
        formula: -BAHourlyResRCUAwardedQuantity * BAHourlyResourceRCUPrice

  - name: ba_5m_resource_rcu_no_pay_amount
    description: "The charge for unavailable reliability capacity up: its payment is taken back."
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceRCUNoPayAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [D9]
        requirements: [BRQ-19080]
        formula: >-
          (MIN(BA5MResourceRCUUnavailableMW, BAHourlyResRCUAwardedQuantity) * BAHourlyResourceRCUPrice) / 12

  - name: ba_daily_rcu_amount
    description: A coordinator's payments for reliability capacity up, less no-pay.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRCUAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19060, BRQ-19080]
        formula: BAHourlyResourceRCUAmount + BA5MResourceRCUNoPayAmount
        charge_code: "8800"

  - name: counter_baa_hourly_rcu_price
    description: The price of reliability capacity up in the area on the other side of a transfer.
    columns: [*counter_baa, *trading_hour, *value]
    config:
      meta:
        determinant: CounterBAAHourlyRCUPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19165]
        formula: BAAHourlyRCUPrice of the area named as counter_baa

  - name: tsr_hourly_rcu_transfer_revenue_amount
    description: >-
      Revenue of a transfer of reliability capacity up: its quantity times the importing less the exporting area's
      price. Both resources of a pair show the whole.
    columns: [*resource, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyRCUTransferRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6]
        requirements: [BRQ-19165]
        formula: SUM(BAHourlyTSRRCUTransferMW * (BAAHourlyRCUPrice - CounterBAAHourlyRCUPrice))
        market_wide: true

  - name: baa_hourly_rcu_cost_amount
    description: "An area's cost of reliability capacity up: its own resources' and what it takes in by transfer."
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRCUCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: >-
          -(BAHourlyResourceRCUAmount + BA5MResourceRCUNoPayAmount) + BAHourlyTSRRCUTransferMW * BAAHourlyRCUPrice at
          each BAAMarketAreaFlag
        market_wide: true

  - name: baa_hourly_rcu_procured_mw
    description: The reliability capacity up that serves an area.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRCUProcuredMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19062]
        formula: BAHourlyResRCUAwardedQuantity + BAHourlyTSRRCUTransferMW
        market_wide: true

  - name: baa_virtual_awards_flag
    description: >-
      1 where an area has a virtual award in some hour of the day, and else 0. It serves both directions.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAVirtualAwardsFlag
        frequency: daily
        unit: flag
        section: "5.13"
        rulings: [D38]
        requirements: [BRQ-19062]
        market_wide: true
        formula: >-
          1 for each area with a BAHourlyDAVirtualSupplyAwardQuantity or BAHourlyDAVirtualDemandAwardQuantity other
          than 0 at each BAAMarketAreaFlag

  - name: ba_hourly_rcu_tier1_quantity
    description: >-
      A coordinator's net virtual supply, and its under-scheduled load in the ISO's area or in one with virtual
      awards.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyRCUTier1Quantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D38]
        requirements: [BRQ-19062]
        formula: >-
          (IF baa = 'CISO' OR BAAVirtualAwardsFlag = 1 THEN MAX(0, DALoadSchedule - BABAAMeteredDemandQuantity -
          BAHourlyEstimatedMeteredDemandQuantity) ELSE 0) + MAX(0, ABS(BAHourlyDAVirtualSupplyAwardQuantity) -
          ABS(BAHourlyDAVirtualDemandAwardQuantity))

  - name: baa_hourly_rcu_tier1_quantity
    description: An area's quantities that bear reliability capacity up first.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRCUTier1Quantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: BAHourlyRCUTier1Quantity at each BAAMarketAreaFlag
        market_wide: true

  - name: baa_hourly_rcu_tier1_rate
    description: "The tier 1 rate for reliability capacity up: never more than its average cost."
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRCUTier1Rate
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D10, D36]
        requirements: [BRQ-19062]
        formula: MAX(0, BAAHourlyRCUCostAmount) / (MAX(BAAHourlyRCUTier1Quantity, BAAHourlyRCUProcuredMW))
        market_wide: true

  - name: baa_hourly_rcu_tier2_amount
    description: What tier 1 leaves of an area's cost of reliability capacity up.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRCUTier2Amount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: BAAHourlyRCUCostAmount - BAAHourlyRCUTier1Rate * BAAHourlyRCUTier1Quantity
        market_wide: true

  - name: ba_daily_rcu_tier1_allocation_amount
    description: A coordinator's tier 1 share of the cost of reliability capacity up.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRCUTier1AllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: SUM(BAHourlyRCUTier1Quantity * BAAHourlyRCUTier1Rate)
        charge_code: RCU_ALLOCATION

  - name: ba_daily_rcu_tier2_allocation_amount
    description: A coordinator's tier 2 share of the cost of reliability capacity up.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRCUTier2AllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyRCUTier2Amount)
        charge_code: RCU_ALLOCATION
