anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &Q_-daily
    [*baa, *value]
  - &BQ_-hourly
    [*business_associate, *baa, *trading_hour, *value]
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &G-hourly
    [*ghg_area, *trading_hour, *value]
  - &Q_G-hourly
    [*baa, *ghg_area, *trading_hour, *value]

models:
  - name: baa_market_area_flag
    description: 1 for each area that has an entity. Its rows give every area's totals a row in every hour.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAMarketAreaFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.13"
        named_by: tieout
        rulings: [D1]
        role: calculated
        formula: MAX(BAAEntitySCFlag)
        market_wide: true
        family: allocation

  - name: ba_hourly_measured_demand_quantity
    description: A coordinator's measured demand in an area, as a positive number.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyMeasuredDemandQuantity
        subscript: B Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D1, E1]
        role: calculated
        formula: >-
          MAX(0, -(BASettlementIntervalEIMAreaMeasuredDemand + BA5MEstimatedDemandQuantity))
        family: allocation

  - name: baa_hourly_measured_demand_quantity
    description: An area's measured demand, as a positive number.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyMeasuredDemandQuantity
        subscript: Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        role: calculated
        formula: BAHourlyMeasuredDemandQuantity
        market_wide: true
        family: allocation

  - name: ba_hourly_measured_demand_allocation_ratio
    description: >-
      A coordinator's share of an area's amount: by measured demand in the ISO's area, and all to the entity
      elsewhere.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyMeasuredDemandAllocationRatio
        subscript: B Q'
        frequency: hourly
        unit: ratio
        section: "5.13"
        named_by: tieout
        rulings: [D1, D15, D16]
        requirements: [BRQ-19062, BRQ-19200]
        role: calculated
        formula: >-
          IF baa = 'CISO' AND BAAHourlyMeasuredDemandQuantity > 0 THEN BAHourlyMeasuredDemandQuantity /
          BAAHourlyMeasuredDemandQuantity ELSE BAAEntitySCFlag
        family: allocation

  - name: ba_hourly_metered_demand_quantity
    description: A coordinator's metered demand in an area, as a positive number.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyMeteredDemandQuantity
        subscript: B Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D1, E1]
        role: calculated
        formula: >-
          MAX(0, -(BABAAMeteredDemandQuantity + BAHourlyEstimatedMeteredDemandQuantity))
        family: allocation

  - name: baa_hourly_metered_demand_quantity
    description: An area's metered demand, as a positive number.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyMeteredDemandQuantity
        subscript: Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        role: calculated
        formula: BAHourlyMeteredDemandQuantity
        market_wide: true
        family: allocation

  - name: ba_hourly_metered_demand_allocation_ratio
    description: >-
      A coordinator's share of an area's amount: by metered demand in the ISO's area, and all to the entity
      elsewhere.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyMeteredDemandAllocationRatio
        subscript: B Q'
        frequency: hourly
        unit: ratio
        section: "5.13"
        named_by: tieout
        rulings: [D1, D15, D16]
        requirements: [BRQ-19062, BRQ-19200]
        role: calculated
        formula: >-
          IF baa = 'CISO' AND BAAHourlyMeteredDemandQuantity > 0 THEN BAHourlyMeteredDemandQuantity /
          BAAHourlyMeteredDemandQuantity ELSE BAAEntitySCFlag
        family: allocation

  - name: ba_hourly_area_metered_demand_ratio
    description: A coordinator's share of an area's metered demand. Where there is none, the entity has all of it.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyAreaMeteredDemandRatio
        subscript: B Q'
        frequency: hourly
        unit: ratio
        section: "5.13"
        named_by: tieout
        rulings: [D5, D15]
        requirements: [BRQ-19075]
        role: calculated
        formula: >-
          IF BAAHourlyMeteredDemandQuantity > 0 THEN BAHourlyMeteredDemandQuantity /
          BAAHourlyMeteredDemandQuantity ELSE BAAEntitySCFlag
        family: allocation

  - name: ba_hourly_entity_allocation_ratio
    description: 1 in every hour for the coordinator that takes an area's amounts.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyEntityAllocationRatio
        subscript: B Q'
        frequency: hourly
        unit: ratio
        section: "5.13"
        named_by: tieout
        rulings: [D1]
        requirements: [BRQ-19064]
        role: calculated
        formula: BAAEntitySCFlag WHERE BAAEntitySCFlag = 1
        family: allocation

  - name: ghg_area_hourly_metered_demand_quantity
    description: Metered demand in a GHG regulation area.
    columns: *G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: GHGAreaHourlyMeteredDemandQuantity
        subscript: G
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D5, D29]
        requirements: [BRQ-19075]
        role: calculated
        formula: SUM(BAAGHGAreaFlag * BAAHourlyMeteredDemandQuantity) + SUM(BAHourlyPartialGHGAreaDemandQuantity)
        market_wide: true
        family: allocation

  - name: baa_hourly_ghg_area_demand_ratio
    description: An area's share of a GHG regulation area's metered demand.
    columns: *Q_G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyGHGAreaDemandRatio
        subscript: Q' G
        frequency: hourly
        unit: ratio
        section: "5.13"
        named_by: tieout
        rulings: [D5, D15, D29]
        requirements: [BRQ-19075]
        role: calculated
        formula: >-
          IF GHGAreaHourlyMeteredDemandQuantity > 0 THEN BAAGHGAreaFlag * BAAHourlyMeteredDemandQuantity /
          GHGAreaHourlyMeteredDemandQuantity ELSE BAAGHGAreaFlag / COUNT(BAAGHGAreaFlag); in an area that is partly
          inside, SUM(BAHourlyPartialGHGAreaDemandQuantity) / GHGAreaHourlyMeteredDemandQuantity
        market_wide: true
        family: allocation

  - name: tsr_hourly_day_ahead_transfer_revenue_amount
    description: >-
      A transfer's day-ahead revenue of the hour, over energy, imbalance reserves and reliability capacity. Both of
      its resources show all of it.
    columns:
      - {name: resource, description: "{{ doc('resource') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: value, description: "{{ doc('value') }}"}
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyDayAheadTransferRevenueAmount
        subscript: r Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        role: calculated
        rulings: [D6]
        requirements: [BRQ-19165]
        formula: >-
          TSRHourlyDayAheadEnergyTransferRevenueAmount + TSRHourlyIRUTransferRevenueAmount +
          TSRHourlyIRDTransferRevenueAmount + TSRHourlyRCUTransferRevenueAmount + TSRHourlyRCDTransferRevenueAmount
        market_wide: true
        family: allocation

  - name: nodal_ghg_area_flag
    description: 1 for a node whose component for a GHG regulation area is not 0 in some hour of the day.
    columns:
      - {name: pnode, description: "{{ doc('pnode') }}"}
      - {name: ghg_area, description: "{{ doc('ghg_area') }}"}
      - {name: value, description: "{{ doc('value') }}"}
    config:
      meta:
        <<: *edam_requirements
        determinant: NodalGHGAreaFlag
        subscript: p G
        frequency: daily
        unit: flag
        section: "5.13"
        named_by: tieout
        role: calculated
        rulings: [D29]
        formula: >-
          1 where GHGAreaHourlyNodalDayAheadAppliedMGCPrice, GHGAreaNodal15MFMMAppliedMGCPrice or
          GHGAreaNodal5MRTDAppliedMGCPrice is not 0
        family: allocation

  - name: ba_hourly_partial_ghg_area_demand_quantity
    description: A coordinator's metered demand inside a GHG regulation area that holds only part of its balancing area.
    columns: [*business_associate, *baa, *ghg_area, *trading_hour, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyPartialGHGAreaDemandQuantity
        subscript: B Q' G
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        role: calculated
        rulings: [D29]
        requirements: [BRQ-19075]
        formula: >-
          BAHourlyMeteredDemandQuantity, times the share of the coordinator's load (BAResourceBAARTMeterQuantity, else
          DALoadSchedule + BAResBaseLoadSchedule) whose BAResourcePricingNodeFlag has a NodalGHGAreaFlag, where
          BAAPartialGHGAreaFlag = 1
        operand_filters:
          ba_resource_pricing_node_flag: value = 1 and resource_type = 'LOAD'
        family: allocation
