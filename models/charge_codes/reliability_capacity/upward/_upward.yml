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
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &BQ_-hourly
    [*business_associate, *baa, *trading_hour, *value]
  - &Q_-daily
    [*baa, *value]

models:
  - name: ba_hourly_resource_nodal_rcu_mw
    description: An award of reliability capacity up, at the node that prices it.
    columns: *BrtQ_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceNodalRCUMW
        subscript: B r t Q' p
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        rulings: [D2]
        requirements: [BRQ-19060]
        role: calculated
        formula: BAHourlyResRCUAwardedQuantity at the node of BAResourcePricingNodeFlag
        operand_filters:
          ba_resource_pricing_node_flag: value = 1
        family: reliability_capacity

  - name: ba_hourly_resource_rcu_price
    description: >-
      A resource's price of reliability capacity up: its own where that is loaded, else its node's.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRCUPrice
        subscript: B r t Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D34]
        requirements: [BRQ-19060]
        role: calculated
        formula: >-
          BAHourlyResourceSpecificRCUPrice WHERE it is loaded, else HourlyNodalRCUPrice at the node of
          BAHourlyResourceNodalRCUMW
        family: reliability_capacity

  - name: ba_hourly_resource_rcu_amount
    description: The payment for reliability capacity up.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRCUAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19060]
        role: calculated
        formula: -BAHourlyResRCUAwardedQuantity * BAHourlyResourceRCUPrice
        family: reliability_capacity

  - name: ba_5m_resource_rcu_no_pay_amount
    description: "The charge for unavailable reliability capacity up: its payment is taken back."
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceRCUNoPayAmount
        subscript: B r t Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D9]
        requirements: [BRQ-19080]
        role: calculated
        formula: >-
          (MIN(BA5MResourceRCUUnavailableMW, BAHourlyResRCUAwardedQuantity) * BAHourlyResourceRCUPrice) / 12
        family: reliability_capacity

  - name: ba_daily_rcu_amount
    description: A coordinator's payments for reliability capacity up, less no-pay.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRCUAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19060, BRQ-19080]
        role: calculated
        formula: BAHourlyResourceRCUAmount + BA5MResourceRCUNoPayAmount
        charge_code: "8800"
        family: reliability_capacity

  - name: counter_baa_hourly_rcu_price
    description: The price of reliability capacity up in the area on the other side of a transfer.
    columns: *Q__-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: CounterBAAHourlyRCUPrice
        subscript: Q''
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19165]
        role: calculated
        formula: BAAHourlyRCUPrice of the area named as counter_baa
        family: reliability_capacity

  - name: tsr_hourly_rcu_transfer_revenue_amount
    description: >-
      Revenue of a transfer of reliability capacity up: its quantity times the importing less the exporting area's
      price. Both resources of a pair show the whole.
    columns: *rQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyRCUTransferRevenueAmount
        subscript: r Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6]
        requirements: [BRQ-19165]
        role: calculated
        formula: SUM(BAHourlyTSRRCUTransferMW * (BAAHourlyRCUPrice - CounterBAAHourlyRCUPrice))
        market_wide: true
        family: reliability_capacity

  - name: baa_hourly_rcu_cost_amount
    description: "An area's cost of reliability capacity up: its own resources' and what it takes in by transfer."
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRCUCostAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: >-
          -(BAHourlyResourceRCUAmount + BA5MResourceRCUNoPayAmount) + BAHourlyTSRRCUTransferMW * BAAHourlyRCUPrice
        market_wide: true
        family: reliability_capacity

  - name: baa_hourly_rcu_procured_mw
    description: The reliability capacity up that serves an area.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRCUProcuredMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19062]
        role: calculated
        formula: BAHourlyResRCUAwardedQuantity + BAHourlyTSRRCUTransferMW
        market_wide: true
        family: reliability_capacity

  - name: baa_virtual_awards_flag
    description: >-
      1 where an area has a virtual award in some hour of the day, and else 0. It serves both directions.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAVirtualAwardsFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.13"
        named_by: tieout
        rulings: [D38]
        requirements: [BRQ-19062]
        role: calculated
        market_wide: true
        formula: >-
          1 for each area with a BAHourlyDAVirtualSupplyAwardQuantity or BAHourlyDAVirtualDemandAwardQuantity
          other than 0
        family: reliability_capacity

  - name: ba_hourly_rcu_tier1_quantity
    description: >-
      A coordinator's net virtual supply, and its under-scheduled load in the ISO's area or in one with virtual
      awards.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyRCUTier1Quantity
        subscript: B Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D38]
        requirements: [BRQ-19062]
        role: calculated
        formula: >-
          (IF baa = 'CISO' OR BAAVirtualAwardsFlag = 1 THEN MAX(0, DALoadSchedule - BABAAMeteredDemandQuantity -
          BAHourlyEstimatedMeteredDemandQuantity) ELSE 0) + MAX(0, ABS(BAHourlyDAVirtualSupplyAwardQuantity) -
          ABS(BAHourlyDAVirtualDemandAwardQuantity))
        family: reliability_capacity

  - name: baa_hourly_rcu_tier1_quantity
    description: An area's quantities that bear reliability capacity up first.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRCUTier1Quantity
        subscript: Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: BAHourlyRCUTier1Quantity
        market_wide: true
        family: reliability_capacity

  - name: baa_hourly_rcu_tier1_rate
    description: "The tier 1 rate for reliability capacity up: never more than its average cost."
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRCUTier1Rate
        subscript: Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D10, D36]
        requirements: [BRQ-19062]
        role: calculated
        formula: MAX(0, BAAHourlyRCUCostAmount) / (MAX(BAAHourlyRCUTier1Quantity, BAAHourlyRCUProcuredMW))
        market_wide: true
        family: reliability_capacity

  - name: baa_hourly_rcu_tier2_amount
    description: What tier 1 leaves of an area's cost of reliability capacity up.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRCUTier2Amount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: BAAHourlyRCUCostAmount - BAAHourlyRCUTier1Rate * BAAHourlyRCUTier1Quantity
        market_wide: true
        family: reliability_capacity

  - name: ba_daily_rcu_tier1_allocation_amount
    description: A coordinator's tier 1 share of the cost of reliability capacity up.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRCUTier1AllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: SUM(BAHourlyRCUTier1Quantity * BAAHourlyRCUTier1Rate)
        charge_code: RCU_ALLOCATION
        family: reliability_capacity

  - name: ba_daily_rcu_tier2_allocation_amount
    description: A coordinator's tier 2 share of the cost of reliability capacity up.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRCUTier2AllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyRCUTier2Amount)
        charge_code: RCU_ALLOCATION
        family: reliability_capacity
