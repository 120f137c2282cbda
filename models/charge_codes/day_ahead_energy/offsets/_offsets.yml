anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}

models:
  - name: baa_nodal_day_ahead_quantity
    description: An area's physical and virtual day-ahead energy at a node.
    columns: [*baa, *pnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAANodalDayAheadQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19200]
        formula: BAHourlyResourceNodalDayAheadQuantity + BAHourlyNodalVirtualAwardMW
        market_wide: true

  - name: nodal_day_ahead_quantity
    description: Physical and virtual day-ahead energy at a node.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: NodalDayAheadQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19200]
        formula: SUM(BAANodalDayAheadQuantity)
        market_wide: true

  - name: nodal_day_ahead_hedged_mw
    description: Energy at a node whose congestion contracts reverse.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: NodalDayAheadHedgedMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19175]
        formula: SUM(ContractHourlyNodalHedgedMW)
        market_wide: true

  - name: baa_nodal_day_ahead_loss_hedged_mw
    description: Energy at a node whose marginal losses contracts reverse.
    columns: [*baa, *pnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAANodalDayAheadLossHedgedMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19175]
        formula: SUM(ContractHourlyNodalHedgedMW * ContractLossProvisionFlag)
        market_wide: true

  - name: baa_nodal_day_ahead_congestion_amount
    description: >-
      The congestion revenue of an area's constraints, wherever it is collected, less contract credits, by node.
    columns: [*baa, *pnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAANodalDayAheadCongestionAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D3]
        requirements: [BRQ-19063, BRQ-19175, BRQ-19200]
        formula: -(NodalDayAheadQuantity - NodalDayAheadHedgedMW) * BAAHourlyNodalDayAheadMCCPrice
        market_wide: true

  - name: baa_hourly_day_ahead_congestion_amount
    description: >-
      The congestion revenue of an area's constraints, wherever it is collected, less contract credits.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyDayAheadCongestionAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D3, O2]
        requirements: [BRQ-19063, BRQ-19175, BRQ-19200]
        formula: >-
          BAANodalDayAheadCongestionAmount + BAANodalDayAheadEstimatedCongestionAmount +
          BAAHourlyDayAheadResourceCongestionAmount at each BAAMarketAreaFlag
        market_wide: true

  - name: ba_daily_day_ahead_congestion_amount
    description: An area's congestion revenue, paid to its entity or to the ISO's CRR balancing account.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyDayAheadCongestionAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1, D3]
        requirements: [BRQ-19064, BRQ-19200]
        formula: SUM(-BAHourlyEntityAllocationRatio * BAAHourlyDayAheadCongestionAmount)
        charge_code: DA_CONGESTION

  - name: baa_nodal_day_ahead_loss_offset_amount
    description: What the loss component collects in an area, less contract credits, by node.
    columns: [*baa, *pnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAANodalDayAheadLossOffsetAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19175, BRQ-19200]
        formula: -(BAANodalDayAheadQuantity - BAANodalDayAheadLossHedgedMW) * HourlyNodalDayAheadMCLPrice
        market_wide: true

  - name: baa_hourly_day_ahead_loss_offset_amount
    description: What the loss component collects in an area, less contract credits.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyDayAheadLossOffsetAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19175, BRQ-19200]
        formula: BAANodalDayAheadLossOffsetAmount at each BAAMarketAreaFlag
        market_wide: true

  - name: ba_daily_day_ahead_loss_offset_amount
    description: A coordinator's share of the loss offset.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyDayAheadLossOffsetAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1]
        requirements: [BRQ-19200]
        formula: SUM(-BAHourlyMeasuredDemandAllocationRatio * BAAHourlyDayAheadLossOffsetAmount)
        charge_code: DA_LOSS_OFFSET

  - name: ghg_area_hourly_day_ahead_collected_amount
    description: What the GHG component of prices collects.
    columns: [*ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: GHGAreaHourlyDayAheadCollectedAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19075, BRQ-19286]
        formula: SUM(-NodalDayAheadQuantity * GHGAreaHourlyNodalDayAheadAppliedMGCPrice)
        market_wide: true

  - name: ghg_area_hourly_day_ahead_offset_amount
    description: What the GHG component collects, less the GHG payments.
    columns: [*ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: GHGAreaHourlyDayAheadOffsetAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D5]
        requirements: [BRQ-19075, BRQ-19200, BRQ-19286]
        formula: GHGAreaHourlyDayAheadCollectedAmount + BAHourlyResourceDayAheadGHGAmount
        market_wide: true

  - name: baa_ghg_area_day_ahead_offset_amount
    description: An area's share of the GHG offsets, by GHG area.
    columns: [*baa, *ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: BAAGHGAreaDayAheadOffsetAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D5, D29]
        requirements: [BRQ-19075]
        formula: BAAHourlyGHGAreaDemandRatio * GHGAreaHourlyDayAheadOffsetAmount WHERE BAAPartialGHGAreaFlag = 0
        market_wide: true

  - name: baa_hourly_day_ahead_ghg_offset_amount
    description: An area's share of the GHG offsets.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyDayAheadGHGOffsetAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D5]
        requirements: [BRQ-19075]
        formula: BAAGHGAreaDayAheadOffsetAmount at each BAAMarketAreaFlag
        market_wide: true

  - name: ba_daily_day_ahead_ghg_offset_amount
    description: A coordinator's share of the GHG offset, by metered demand.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyDayAheadGHGOffsetAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D5, D29]
        requirements: [BRQ-19075, BRQ-19200, BRQ-19286]
        formula: >-
          SUM(-BAHourlyAreaMeteredDemandRatio * BAAHourlyDayAheadGHGOffsetAmount) +
          SUM(-GHGAreaHourlyDayAheadOffsetAmount * BAHourlyPartialGHGAreaDemandQuantity /
          GHGAreaHourlyMeteredDemandQuantity)
        charge_code: DA_GHG_OFFSET

  - name: baa_nodal_day_ahead_energy_component_amount
    description: What a node's energy is billed, less the other three components.
    columns: [*baa, *pnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAANodalDayAheadEnergyComponentAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19200]
        formula: >-
          -BAANodalDayAheadQuantity * (HourlyNodalDayAheadLMP - HourlyNodalDayAheadMCLPrice -
          HourlyNodalDayAheadMCCPrice - GHGAreaHourlyNodalDayAheadAppliedMGCPrice)
        market_wide: true

  - name: baa_hourly_day_ahead_energy_offset_amount
    description: What the energy component collects in an area, after its transfers are valued at its own price.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyDayAheadEnergyOffsetAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D7]
        requirements: [BRQ-19200]
        formula: >-
          BAANodalDayAheadEnergyComponentAmount - BAAHourlyDayAheadNetTransferQuantity *
          BAAHourlyDayAheadAppliedMECPrice
        market_wide: true

  - name: ba_daily_day_ahead_energy_offset_amount
    description: A coordinator's share of the energy offset.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyDayAheadEnergyOffsetAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1, D7]
        requirements: [BRQ-19200]
        formula: SUM(-BAHourlyMeasuredDemandAllocationRatio * BAAHourlyDayAheadEnergyOffsetAmount)
        charge_code: DA_ENERGY_OFFSET

  - name: baa_hourly_day_ahead_resource_congestion_amount
    description: What an area's resources pay at prices of their own, beyond those of their nodes.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyDayAheadResourceCongestionAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D22]
        requirements: [BRQ-19063]
        formula: >-
          SUM(-BAHourlyResourceNodalDayAheadQuantity * (BAHourlyResourceDayAheadAppliedLMP - HourlyNodalDayAheadLMP))
        market_wide: true
