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
  - name: ba_hourly_resource_nodal_rcd_mw
    description: An award of reliability capacity down, at the node that prices it.
    columns: [*business_associate, *resource, *resource_type, *baa, *pnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceNodalRCDMW
        frequency: hourly
        unit: MW
        section: "5.13"
        rulings: [D2]
        requirements: [BRQ-19060]
        formula: BAHourlyResRCDAwardedQuantity at the node of BAResourcePricingNodeFlag

  - name: ba_hourly_resource_rcd_price
    description: >-
      A resource's price of reliability capacity down: its own where that is loaded, else its node's.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRCDPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D34]
        requirements: [BRQ-19060]
        formula: >-
          BAHourlyResourceSpecificRCDPrice where it has a row, else HourlyNodalRCDPrice at the node of
          BAHourlyResourceNodalRCDMW

  - name: ba_hourly_resource_rcd_amount
    description: The payment for reliability capacity down.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRCDAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19060]
        formula: -BAHourlyResRCDAwardedQuantity * BAHourlyResourceRCDPrice

  - name: ba_5m_resource_rcd_no_pay_amount
    description: "The charge for unavailable reliability capacity down: its payment is taken back."
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceRCDNoPayAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [D9]
        requirements: [BRQ-19080]
        formula: >-
          (MIN(BA5MResourceRCDUnavailableMW, BAHourlyResRCDAwardedQuantity) * BAHourlyResourceRCDPrice) / 12

  - name: ba_daily_rcd_amount
    description: A coordinator's payments for reliability capacity down, less no-pay.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRCDAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19060, BRQ-19080]
        formula: BAHourlyResourceRCDAmount + BA5MResourceRCDNoPayAmount
        charge_code: "8810"

  - name: counter_baa_hourly_rcd_price
    description: The price of reliability capacity down in the area on the other side of a transfer.
    columns: [*counter_baa, *trading_hour, *value]
    config:
      meta:
        determinant: CounterBAAHourlyRCDPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19165]
        formula: BAAHourlyRCDPrice of the area named as counter_baa

  - name: tsr_hourly_rcd_transfer_revenue_amount
    description: >-
      Revenue of a transfer of reliability capacity down: its quantity times the importing less the exporting
      area's price. Both resources of a pair show the whole.
    columns: [*resource, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyRCDTransferRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6]
        requirements: [BRQ-19165]
        formula: SUM(BAHourlyTSRRCDTransferMW * (BAAHourlyRCDPrice - CounterBAAHourlyRCDPrice))
        market_wide: true

  - name: baa_hourly_rcd_cost_amount
    description: >-
      An area's cost of reliability capacity down: its own resources' and what it takes in by transfer.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRCDCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: >-
          -(BAHourlyResourceRCDAmount + BA5MResourceRCDNoPayAmount) + BAHourlyTSRRCDTransferMW * BAAHourlyRCDPrice at
          each BAAMarketAreaFlag
        market_wide: true

  - name: baa_hourly_rcd_procured_mw
    description: The reliability capacity down that serves an area.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRCDProcuredMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19062]
        formula: BAHourlyResRCDAwardedQuantity + BAHourlyTSRRCDTransferMW
        market_wide: true

  - name: ba_hourly_rcd_tier1_quantity
    description: >-
      A coordinator's net virtual demand, and its over-scheduled load in the ISO's area or in one with virtual
      awards.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyRCDTier1Quantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D38]
        requirements: [BRQ-19062]
        formula: >-
          (IF baa = 'CISO' OR BAAVirtualAwardsFlag = 1 THEN MAX(0, BABAAMeteredDemandQuantity +
          BAHourlyEstimatedMeteredDemandQuantity - DALoadSchedule) ELSE 0) + MAX(0,
          ABS(BAHourlyDAVirtualDemandAwardQuantity) - ABS(BAHourlyDAVirtualSupplyAwardQuantity))

  - name: baa_hourly_rcd_tier1_quantity
    description: An area's quantities that bear reliability capacity down first.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRCDTier1Quantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: BAHourlyRCDTier1Quantity at each BAAMarketAreaFlag
        market_wide: true

  - name: baa_hourly_rcd_tier1_rate
    description: "The tier 1 rate for reliability capacity down: never more than its average cost."
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRCDTier1Rate
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D10, D36]
        requirements: [BRQ-19062]
        formula: MAX(0, BAAHourlyRCDCostAmount) / (MAX(BAAHourlyRCDTier1Quantity, BAAHourlyRCDProcuredMW))
        market_wide: true

  - name: baa_hourly_rcd_tier2_amount
    description: What tier 1 leaves of an area's cost of reliability capacity down.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRCDTier2Amount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: BAAHourlyRCDCostAmount - BAAHourlyRCDTier1Rate * BAAHourlyRCDTier1Quantity
        market_wide: true

  - name: ba_daily_rcd_tier1_allocation_amount
    description: A coordinator's tier 1 share of the cost of reliability capacity down.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRCDTier1AllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: SUM(BAHourlyRCDTier1Quantity * BAAHourlyRCDTier1Rate)
        charge_code: RCD_ALLOCATION

  - name: ba_daily_rcd_tier2_allocation_amount
    description: A coordinator's tier 2 share of the cost of reliability capacity down.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRCDTier2AllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19062]
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyRCDTier2Amount)
        charge_code: RCD_ALLOCATION
