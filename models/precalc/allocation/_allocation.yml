anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}

models:
  - name: baa_market_area_flag
    description: 1 for each area that has an entity. Its rows give every area's totals a row in every hour.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAMarketAreaFlag
        frequency: daily
        unit: flag
        section: "5.13"
        rulings: [D1]
        formula: MAX(BAAEntitySCFlag)
        market_wide: true

  - name: ba_hourly_measured_demand_quantity
    description: A coordinator's measured demand in an area, as a positive number.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyMeasuredDemandQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D1, E1]
        formula: >-
          MAX(0, -(BASettlementIntervalEIMAreaMeasuredDemand + BA5MEstimatedDemandQuantity))

  - name: baa_hourly_measured_demand_quantity
    description: An area's measured demand, as a positive number.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyMeasuredDemandQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        formula: BAHourlyMeasuredDemandQuantity at each BAAMarketAreaFlag
        market_wide: true

  - name: ba_hourly_measured_demand_allocation_ratio
    description: >-
      A coordinator's share of an area's amount: by measured demand in the ISO's area, and all to the entity
      elsewhere.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyMeasuredDemandAllocationRatio
        frequency: hourly
        unit: ratio
        section: "5.13"
        rulings: [D1, D15, D16]
        requirements: [BRQ-19062, BRQ-19200]
        formula: >-
          IF baa = 'CISO' AND BAAHourlyMeasuredDemandQuantity > 0 THEN BAHourlyMeasuredDemandQuantity /
          BAAHourlyMeasuredDemandQuantity ELSE BAAEntitySCFlag

  - name: ba_hourly_metered_demand_quantity
    description: A coordinator's metered demand in an area, as a positive number.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyMeteredDemandQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D1, E1]
        formula: >-
          MAX(0, -(BABAAMeteredDemandQuantity + BAHourlyEstimatedMeteredDemandQuantity))

  - name: baa_hourly_metered_demand_quantity
    description: An area's metered demand, as a positive number.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyMeteredDemandQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        formula: BAHourlyMeteredDemandQuantity at each BAAMarketAreaFlag
        market_wide: true

  - name: ba_hourly_metered_demand_allocation_ratio
    description: >-
      A coordinator's share of an area's amount: by metered demand in the ISO's area, and all to the entity
      elsewhere.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyMeteredDemandAllocationRatio
        frequency: hourly
        unit: ratio
        section: "5.13"
        rulings: [D1, D15, D16]
        requirements: [BRQ-19062, BRQ-19200]
        formula: >-
          IF baa = 'CISO' AND BAAHourlyMeteredDemandQuantity > 0 THEN BAHourlyMeteredDemandQuantity /
          BAAHourlyMeteredDemandQuantity ELSE BAAEntitySCFlag

  - name: ba_hourly_area_metered_demand_ratio
    description: A coordinator's share of an area's metered demand. Where there is none, the entity has all of it.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyAreaMeteredDemandRatio
        frequency: hourly
        unit: ratio
        section: "5.13"
        rulings: [D5, D15]
        requirements: [BRQ-19075]
        formula: >-
          IF BAAHourlyMeteredDemandQuantity > 0 THEN BAHourlyMeteredDemandQuantity /
          BAAHourlyMeteredDemandQuantity ELSE BAAEntitySCFlag

  - name: ba_hourly_entity_allocation_ratio
    description: 1 in every hour for the coordinator that takes an area's amounts.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyEntityAllocationRatio
        frequency: hourly
        unit: ratio
        section: "5.13"
        rulings: [D1]
        requirements: [BRQ-19064]
        formula: BAAEntitySCFlag WHERE BAAEntitySCFlag = 1

  - name: ghg_area_hourly_metered_demand_quantity
    description: Metered demand in a GHG regulation area.
    columns: [*ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: GHGAreaHourlyMeteredDemandQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D5, D29]
        requirements: [BRQ-19075]
        formula: >-
          SUM(BAAGHGAreaFlag * (1 - BAAPartialGHGAreaFlag) * BAAHourlyMeteredDemandQuantity) +
          SUM(BAHourlyPartialGHGAreaDemandQuantity)
        market_wide: true

  - name: baa_hourly_ghg_area_demand_ratio
    description: An area's share of a GHG regulation area's metered demand.
    columns: [*baa, *ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyGHGAreaDemandRatio
        frequency: hourly
        unit: ratio
        section: "5.13"
        rulings: [D5, D15, D29]
        requirements: [BRQ-19075]
        formula: >-
          IF GHGAreaHourlyMeteredDemandQuantity > 0 THEN BAAGHGAreaFlag * BAAHourlyMeteredDemandQuantity /
          GHGAreaHourlyMeteredDemandQuantity ELSE BAAGHGAreaFlag / COUNT(BAAGHGAreaFlag); in an area with
          BAAPartialGHGAreaFlag, SUM(BAHourlyPartialGHGAreaDemandQuantity) / GHGAreaHourlyMeteredDemandQuantity
        market_wide: true

  - name: tsr_hourly_day_ahead_transfer_revenue_amount
    description: >-
      A transfer's day-ahead revenue of the hour, over energy, imbalance reserves and reliability capacity. Both of
      its resources show all of it.
    columns: [*resource, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyDayAheadTransferRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6]
        requirements: [BRQ-19165]
        formula: >-
          TSRHourlyDayAheadEnergyTransferRevenueAmount + TSRHourlyIRUTransferRevenueAmount +
          TSRHourlyIRDTransferRevenueAmount + TSRHourlyRCUTransferRevenueAmount + TSRHourlyRCDTransferRevenueAmount
        market_wide: true

  - name: nodal_ghg_area_flag
    description: 1 for a node whose component for a GHG regulation area is not 0 in some hour of the day.
    columns: [*pnode, *ghg_area, *value]
    config:
      meta:
        determinant: NodalGHGAreaFlag
        frequency: daily
        unit: flag
        section: "5.13"
        rulings: [D29]
        formula: >-
          1 where GHGAreaHourlyNodalDayAheadAppliedMGCPrice, GHGAreaNodal15MFMMAppliedMGCPrice or
          GHGAreaNodal5MRTDAppliedMGCPrice is not 0

  - name: ba_hourly_partial_ghg_area_demand_quantity
    description: A coordinator's metered demand inside a GHG regulation area that holds only part of its balancing area.
    columns: [*business_associate, *baa, *ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyPartialGHGAreaDemandQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D29]
        requirements: [BRQ-19075]
        formula: >-
          BAHourlyMeteredDemandQuantity, times the share of the coordinator's load (BAResourceBAARTMeterQuantity, else
          DALoadSchedule + BAResBaseLoadSchedule) whose BAResourcePricingNodeFlag has a NodalGHGAreaFlag, where
          BAAPartialGHGAreaFlag = 1
        operand_filters:
          ba_resource_pricing_node_flag: value = 1 and resource_type = 'LOAD'
