anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &Q_p-hourly
    [*baa, *pnode, *trading_hour, *value]
  - &p-hourly
    [*pnode, *trading_hour, *value]
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]
  - &G-hourly
    [*ghg_area, *trading_hour, *value]
  - &Q_G-hourly
    [*baa, *ghg_area, *trading_hour, *value]

models:
  - name: baa_nodal_day_ahead_quantity
    description: An area's physical and virtual day-ahead energy at a node.
    columns: *Q_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodalDayAheadQuantity
        subscript: Q' p
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19200]
        role: calculated
        formula: BAHourlyResourceNodalDayAheadQuantity + BAHourlyNodalVirtualAwardMW
        market_wide: true
        family: day_ahead_energy

  - name: nodal_day_ahead_quantity
    description: Physical and virtual day-ahead energy at a node.
    columns: *p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: NodalDayAheadQuantity
        subscript: p
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19200]
        role: calculated
        formula: SUM(BAANodalDayAheadQuantity)
        market_wide: true
        family: day_ahead_energy

  - name: nodal_day_ahead_hedged_mw
    description: Energy at a node whose congestion contracts reverse.
    columns: *p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: NodalDayAheadHedgedMW
        subscript: p
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19175]
        role: calculated
        formula: SUM(ContractHourlyNodalHedgedMW)
        market_wide: true
        family: day_ahead_energy

  - name: baa_nodal_day_ahead_loss_hedged_mw
    description: Energy at a node whose marginal losses contracts reverse.
    columns: *Q_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodalDayAheadLossHedgedMW
        subscript: Q' p
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19175]
        role: calculated
        formula: SUM(ContractHourlyNodalHedgedMW * ContractLossProvisionFlag)
        market_wide: true
        family: day_ahead_energy

  - name: baa_nodal_day_ahead_congestion_amount
    description: >-
      The congestion revenue of an area's constraints, wherever it is collected, less contract credits, by node.
    columns: *Q_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodalDayAheadCongestionAmount
        subscript: Q' p
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D3]
        requirements: [BRQ-19063, BRQ-19175, BRQ-19200]
        role: calculated
        formula: -(NodalDayAheadQuantity - NodalDayAheadHedgedMW) * BAAHourlyNodalDayAheadMCCPrice
        market_wide: true
        family: day_ahead_energy

  - name: baa_hourly_day_ahead_congestion_amount
    description: >-
      The congestion revenue of an area's constraints, wherever it is collected, less contract credits.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyDayAheadCongestionAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D3, O2]
        requirements: [BRQ-19063, BRQ-19175, BRQ-19200]
        role: calculated
        formula: >-
          BAANodalDayAheadCongestionAmount + BAANodalDayAheadEstimatedCongestionAmount +
          BAAHourlyDayAheadResourceCongestionAmount
        market_wide: true
        family: day_ahead_energy

  - name: ba_daily_day_ahead_congestion_amount
    description: An area's congestion revenue, paid to its entity or to the ISO's CRR balancing account.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyDayAheadCongestionAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1, D3]
        requirements: [BRQ-19064, BRQ-19200]
        role: calculated
        formula: SUM(-BAHourlyEntityAllocationRatio * BAAHourlyDayAheadCongestionAmount)
        charge_code: DA_CONGESTION
        family: day_ahead_energy

  - name: baa_nodal_day_ahead_loss_offset_amount
    description: What the loss component collects in an area, less contract credits, by node.
    columns: *Q_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodalDayAheadLossOffsetAmount
        subscript: Q' p
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19175, BRQ-19200]
        role: calculated
        formula: -(BAANodalDayAheadQuantity - BAANodalDayAheadLossHedgedMW) * HourlyNodalDayAheadMCLPrice
        market_wide: true
        family: day_ahead_energy

  - name: baa_hourly_day_ahead_loss_offset_amount
    description: What the loss component collects in an area, less contract credits.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyDayAheadLossOffsetAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19175, BRQ-19200]
        role: calculated
        formula: BAANodalDayAheadLossOffsetAmount
        market_wide: true
        family: day_ahead_energy

  - name: ba_daily_day_ahead_loss_offset_amount
    description: A coordinator's share of the loss offset.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyDayAheadLossOffsetAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1]
        requirements: [BRQ-19200]
        role: calculated
        formula: SUM(-BAHourlyMeasuredDemandAllocationRatio * BAAHourlyDayAheadLossOffsetAmount)
        charge_code: DA_LOSS_OFFSET
        family: day_ahead_energy

  - name: ghg_area_hourly_day_ahead_collected_amount
    description: What the GHG component of prices collects.
    columns: *G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: GHGAreaHourlyDayAheadCollectedAmount
        subscript: G
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19075, BRQ-19286]
        role: calculated
        formula: SUM(-NodalDayAheadQuantity * GHGAreaHourlyNodalDayAheadAppliedMGCPrice)
        market_wide: true
        family: day_ahead_energy

  - name: ghg_area_hourly_day_ahead_offset_amount
    description: What the GHG component collects, less the GHG payments.
    columns: *G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: GHGAreaHourlyDayAheadOffsetAmount
        subscript: G
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D5]
        requirements: [BRQ-19075, BRQ-19200, BRQ-19286]
        role: calculated
        formula: GHGAreaHourlyDayAheadCollectedAmount + BAHourlyResourceDayAheadGHGAmount
        market_wide: true
        family: day_ahead_energy

  - name: baa_ghg_area_day_ahead_offset_amount
    description: An area's share of the GHG offsets, by GHG area.
    columns: *Q_G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAGHGAreaDayAheadOffsetAmount
        subscript: Q' G
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D5, D29]
        requirements: [BRQ-19075]
        role: calculated
        formula: BAAHourlyGHGAreaDemandRatio * GHGAreaHourlyDayAheadOffsetAmount WHERE BAAPartialGHGAreaFlag = 0
        market_wide: true
        family: day_ahead_energy

  - name: baa_hourly_day_ahead_ghg_offset_amount
    description: An area's share of the GHG offsets.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyDayAheadGHGOffsetAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D5]
        requirements: [BRQ-19075]
        role: calculated
        formula: BAAGHGAreaDayAheadOffsetAmount
        market_wide: true
        family: day_ahead_energy

  - name: ba_daily_day_ahead_ghg_offset_amount
    description: A coordinator's share of the GHG offset, by metered demand.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyDayAheadGHGOffsetAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D5, D29]
        requirements: [BRQ-19075, BRQ-19200, BRQ-19286]
        role: calculated
        formula: >-
          SUM(-BAHourlyAreaMeteredDemandRatio * BAAHourlyDayAheadGHGOffsetAmount) +
          SUM(-GHGAreaHourlyDayAheadOffsetAmount * BAHourlyPartialGHGAreaDemandQuantity /
          GHGAreaHourlyMeteredDemandQuantity)
        charge_code: DA_GHG_OFFSET
        family: day_ahead_energy

  - name: baa_nodal_day_ahead_energy_component_amount
    description: What a node's energy is billed, less the other three components.
    columns: *Q_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodalDayAheadEnergyComponentAmount
        subscript: Q' p
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19200]
        role: calculated
        formula: >-
          -BAANodalDayAheadQuantity * (HourlyNodalDayAheadLMP - HourlyNodalDayAheadMCLPrice -
          HourlyNodalDayAheadMCCPrice - GHGAreaHourlyNodalDayAheadAppliedMGCPrice)
        market_wide: true
        family: day_ahead_energy

  - name: baa_hourly_day_ahead_energy_offset_amount
    description: What the energy component collects in an area, after its transfers are valued at its own price.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyDayAheadEnergyOffsetAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D7]
        requirements: [BRQ-19200]
        role: calculated
        formula: >-
          BAANodalDayAheadEnergyComponentAmount - BAAHourlyDayAheadNetTransferQuantity *
          BAAHourlyDayAheadAppliedMECPrice
        market_wide: true
        family: day_ahead_energy

  - name: ba_daily_day_ahead_energy_offset_amount
    description: A coordinator's share of the energy offset.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyDayAheadEnergyOffsetAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1, D7]
        requirements: [BRQ-19200]
        role: calculated
        formula: SUM(-BAHourlyMeasuredDemandAllocationRatio * BAAHourlyDayAheadEnergyOffsetAmount)
        charge_code: DA_ENERGY_OFFSET
        family: day_ahead_energy

  - name: baa_hourly_day_ahead_resource_congestion_amount
    description: What an area's resources pay at prices of their own, beyond those of their nodes.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyDayAheadResourceCongestionAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        role: calculated
        rulings: [D22]
        requirements: [BRQ-19063]
        formula: >-
          SUM(-BAHourlyResourceNodalDayAheadQuantity * (BAHourlyResourceDayAheadAppliedLMP - HourlyNodalDayAheadLMP))
        market_wide: true
        family: day_ahead_energy
