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

models:
  - name: ba_hourly_resource_nodal_rcd_mw
    description: An award of reliability capacity down, at the node that prices it.
    columns: *BrtQ_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceNodalRCDMW
        subscript: B r t Q' p
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        rulings: [D2]
        requirements: [BRQ-19060]
        role: calculated
        formula: BAHourlyResRCDAwardedQuantity at the node of BAResourcePricingNodeFlag
        operand_filters:
          ba_resource_pricing_node_flag: value = 1
        family: reliability_capacity

  - name: ba_hourly_resource_rcd_price
    description: >-
      A resource's price of reliability capacity down: its own where that is loaded, else its node's.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRCDPrice
        subscript: B r t Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D34]
        requirements: [BRQ-19060]
        role: calculated
        formula: >-
          BAHourlyResourceSpecificRCDPrice WHERE it is loaded, else HourlyNodalRCDPrice at the node of
          BAHourlyResourceNodalRCDMW
        family: reliability_capacity

  - name: ba_hourly_resource_rcd_amount
    description: The payment for reliability capacity down.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRCDAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19060]
        role: calculated
        formula: -BAHourlyResRCDAwardedQuantity * BAHourlyResourceRCDPrice
        family: reliability_capacity

  - name: ba_5m_resource_rcd_no_pay_amount
    description: "The charge for unavailable reliability capacity down: its payment is taken back."
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceRCDNoPayAmount
        subscript: B r t Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D9]
        requirements: [BRQ-19080]
        role: calculated
        formula: >-
          (MIN(BA5MResourceRCDUnavailableMW, BAHourlyResRCDAwardedQuantity) * BAHourlyResourceRCDPrice) / 12
        family: reliability_capacity

  - name: ba_daily_rcd_amount
    description: A coordinator's payments for reliability capacity down, less no-pay.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRCDAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19060, BRQ-19080]
        role: calculated
        formula: BAHourlyResourceRCDAmount + BA5MResourceRCDNoPayAmount
        charge_code: "8810"
        family: reliability_capacity

  - name: counter_baa_hourly_rcd_price
    description: The price of reliability capacity down in the area on the other side of a transfer.
    columns: *Q__-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: CounterBAAHourlyRCDPrice
        subscript: Q''
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19165]
        role: calculated
        formula: BAAHourlyRCDPrice of the area named as counter_baa
        family: reliability_capacity

  - name: tsr_hourly_rcd_transfer_revenue_amount
    description: >-
      Revenue of a transfer of reliability capacity down: its quantity times the importing less the exporting
      area's price. Both resources of a pair show the whole.
    columns: *rQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyRCDTransferRevenueAmount
        subscript: r Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6]
        requirements: [BRQ-19165]
        role: calculated
        formula: SUM(BAHourlyTSRRCDTransferMW * (BAAHourlyRCDPrice - CounterBAAHourlyRCDPrice))
        market_wide: true
        family: reliability_capacity

  - name: baa_hourly_rcd_cost_amount
    description: >-
      An area's cost of reliability capacity down: its own resources' and what it takes in by transfer.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRCDCostAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: >-
          -(BAHourlyResourceRCDAmount + BA5MResourceRCDNoPayAmount) + BAHourlyTSRRCDTransferMW * BAAHourlyRCDPrice
        market_wide: true
        family: reliability_capacity

  - name: baa_hourly_rcd_procured_mw
    description: The reliability capacity down that serves an area.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRCDProcuredMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19062]
        role: calculated
        formula: BAHourlyResRCDAwardedQuantity + BAHourlyTSRRCDTransferMW
        market_wide: true
        family: reliability_capacity

  - name: ba_hourly_rcd_tier1_quantity
    description: >-
      A coordinator's net virtual demand, and its over-scheduled load in the ISO's area or in one with virtual
      awards.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyRCDTier1Quantity
        subscript: B Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D38]
        requirements: [BRQ-19062]
        role: calculated
        formula: >-
          (IF baa = 'CISO' OR BAAVirtualAwardsFlag = 1 THEN MAX(0, BABAAMeteredDemandQuantity +
          BAHourlyEstimatedMeteredDemandQuantity - DALoadSchedule) ELSE 0) + MAX(0,
          ABS(BAHourlyDAVirtualDemandAwardQuantity) - ABS(BAHourlyDAVirtualSupplyAwardQuantity))
        family: reliability_capacity

  - name: baa_hourly_rcd_tier1_quantity
    description: An area's quantities that bear reliability capacity down first.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRCDTier1Quantity
        subscript: Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: BAHourlyRCDTier1Quantity
        market_wide: true
        family: reliability_capacity

  - name: baa_hourly_rcd_tier1_rate
    description: "The tier 1 rate for reliability capacity down: never more than its average cost."
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRCDTier1Rate
        subscript: Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D10, D36]
        requirements: [BRQ-19062]
        role: calculated
        formula: MAX(0, BAAHourlyRCDCostAmount) / (MAX(BAAHourlyRCDTier1Quantity, BAAHourlyRCDProcuredMW))
        market_wide: true
        family: reliability_capacity

  - name: baa_hourly_rcd_tier2_amount
    description: What tier 1 leaves of an area's cost of reliability capacity down.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRCDTier2Amount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: BAAHourlyRCDCostAmount - BAAHourlyRCDTier1Rate * BAAHourlyRCDTier1Quantity
        market_wide: true
        family: reliability_capacity

  - name: ba_daily_rcd_tier1_allocation_amount
    description: A coordinator's tier 1 share of the cost of reliability capacity down.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRCDTier1AllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: SUM(BAHourlyRCDTier1Quantity * BAAHourlyRCDTier1Rate)
        charge_code: RCD_ALLOCATION
        family: reliability_capacity

  - name: ba_daily_rcd_tier2_allocation_amount
    description: A coordinator's tier 2 share of the cost of reliability capacity down.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRCDTier2AllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10]
        requirements: [BRQ-19062]
        role: calculated
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyRCDTier2Amount)
        charge_code: RCD_ALLOCATION
        family: reliability_capacity
