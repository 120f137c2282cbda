anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &BQ_-interval
    [*business_associate, *baa, *trading_hour, *trading_interval, *value]
  - &Q_-interval
    [*baa, *trading_hour, *trading_interval, *value]
  - &Nz_-daily
    [*contract, *contract_type, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]
  - &p-interval
    [*pnode, *trading_hour, *trading_interval, *value]
  - &Q_p-interval
    [*baa, *pnode, *trading_hour, *trading_interval, *value]
  - &G-hourly
    [*ghg_area, *trading_hour, *value]

models:
  - name: ba_5m_measured_demand_quantity
    description: A coordinator's measured demand in the interval, as a positive number.
    columns: *BQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MMeasuredDemandQuantity
        subscript: B Q'
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19280]
        role: calculated
        formula: MAX(0, -(BASettlementIntervalEIMAreaMeasuredDemand + BA5MEstimatedDemandQuantity))
        family: real_time_market

  - name: baa_5m_measured_demand_quantity
    description: An area's measured demand in the interval.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MMeasuredDemandQuantity
        subscript: Q'
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19280]
        role: calculated
        formula: BA5MMeasuredDemandQuantity
        market_wide: true
        family: real_time_market

  - name: ba_5m_measured_demand_allocation_ratio
    description: >-
      A coordinator's share of an area's offset: by measured demand in the ISO's area, and all to the entity
      elsewhere.
    columns: *BQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MMeasuredDemandAllocationRatio
        subscript: B Q'
        frequency: 5min
        unit: ratio
        section: "5.13"
        named_by: tieout
        rulings: [D1, D15, D16]
        requirements: [BRQ-19280, BRQ-19288]
        role: calculated
        formula: >-
          IF baa = 'CISO' AND BAA5MMeasuredDemandQuantity > 0 THEN BA5MMeasuredDemandQuantity /
          BAA5MMeasuredDemandQuantity ELSE BAAEntitySCFlag
        family: real_time_market

  - name: contract_daily_real_time_change_credit_amount
    description: Reverses the congestion on a contract's balanced real-time changes.
    columns: *Nz_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractDailyRealTimeChangeCreditAmount
        subscript: N z'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E7, E20]
        requirements: [BRQ-19174, BRQ-19280]
        role: calculated
        formula: >-
          SUM((BA5MRealTimeContractChangeQuantity - BA5MRealTimeContractRTDChangeQuantity) * Nodal15MFMMMCCPrice +
          BA5MRealTimeContractRTDChangeQuantity * Nodal5MRTDMCCPrice)
        operand_filters:
          ba_5m_real_time_contract_change_quantity: contract_type in ('TOR', 'ETC')
        market_wide: true
        family: real_time_market

  - name: contract_daily_real_time_credit_amount
    description: A contract's real-time credit of the day.
    columns: *Nz_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractDailyRealTimeCreditAmount
        subscript: N z'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19176]
        role: calculated
        formula: ContractDailyRealTimeChangeCreditAmount
        market_wide: true
        family: real_time_market

  - name: ba_daily_real_time_contract_credit_amount
    description: The real-time credits of the contracts whose financial coordinator this is.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRealTimeContractCreditAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E7]
        requirements: [BRQ-19176, BRQ-19280]
        role: calculated
        formula: SUM(BAContractFinancialSCFlag * ContractDailyRealTimeCreditAmount)
        charge_code: "6788"
        family: real_time_market

  - name: nodal_5m_real_time_hedged_quantity
    description: Real-time contract changes at a node whose congestion is reversed.
    columns: *p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal5MRealTimeHedgedQuantity
        subscript: p
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19280]
        role: calculated
        formula: SUM(BA5MRealTimeContractChangeQuantity) WHERE contract_type IN ('TOR', 'ETC')
        operand_filters:
          ba_5m_real_time_contract_change_quantity: contract_type in ('TOR', 'ETC')
        market_wide: true
        family: real_time_market

  - name: baa_nodal_5m_fmm_quantity
    description: All that an area settles at a node's fifteen-minute price.
    columns: *Q_p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodal5MFMMQuantity
        subscript: Q' p
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19280]
        role: calculated
        formula: >-
          BA5MResourceSettledFMMIIEQuantity + BA5MTSRSettledFMMQuantity + BA5MNodalVirtualLiquidationQuantity
        market_wide: true
        family: real_time_market

  - name: baa_nodal_5m_rtd_quantity
    description: All that an area settles at a node's five-minute price.
    columns: *Q_p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAANodal5MRTDQuantity
        subscript: Q' p
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19280]
        role: calculated
        formula: BA5MResourceSettledRTDIIEQuantity + BA5MResourceSettledUIEQuantity + BA5MTSRSettledRTDQuantity
        market_wide: true
        family: real_time_market

  - name: nodal_5m_fmm_quantity
    description: All that settles at a node's fifteen-minute price.
    columns: *p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal5MFMMQuantity
        subscript: p
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19280]
        role: calculated
        formula: SUM(BAANodal5MFMMQuantity)
        market_wide: true
        family: real_time_market

  - name: baa_5m_fmm_congestion_amount
    description: The fifteen-minute congestion revenue of an area's constraints, less contract credits.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MFMMCongestionAmount
        subscript: Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D3, E20]
        requirements: [BRQ-19280]
        role: calculated
        formula: >-
          SUM(-(Nodal5MFMMQuantity - Nodal5MRealTimeHedgedQuantity + Nodal5MRTDHedgedQuantity) *
          BAANodal15MFMMMCCPrice)
        market_wide: true
        family: real_time_market

  - name: baa_5m_fmm_loss_amount
    description: What the fifteen-minute loss component collects in an area.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MFMMLossAmount
        subscript: Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19280]
        role: calculated
        formula: SUM(-BAANodal5MFMMQuantity * Nodal15MFMMMCLPrice)
        market_wide: true
        family: real_time_market

  - name: ghg_area_hourly_fmm_collected_amount
    description: What the GHG component of fifteen-minute prices collects.
    columns: *G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: GHGAreaHourlyFMMCollectedAmount
        subscript: G
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19284]
        role: calculated
        formula: SUM(-Nodal5MFMMQuantity * GHGAreaNodal15MFMMAppliedMGCPrice)
        market_wide: true
        family: real_time_market

  - name: baa_5m_fmm_energy_component_amount
    description: What an area's nodes are billed at fifteen-minute prices, less the other three components.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MFMMEnergyComponentAmount
        subscript: Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19280]
        role: calculated
        formula: >-
          SUM(-BAANodal5MFMMQuantity * (Nodal15MFMMLMP - Nodal15MFMMMCLPrice - Nodal15MFMMMCCPrice -
          GHGAreaNodal15MFMMAppliedMGCPrice))
        market_wide: true
        family: real_time_market

  - name: baa_5m_fmm_transfer_value_amount
    description: >-
      The fifteen-minute deviations of an area's transfers that do not settle at their nodes, at its energy price.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MFMMTransferValueAmount
        subscript: Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E4]
        requirements: [BRQ-19280, RTE-7.4]
        role: calculated
        formula: -(BA5MTSRFMMEnergyQuantity - BA5MTSRSettledFMMQuantity) * BAA15MFMMAppliedMECPrice
        market_wide: true
        family: real_time_market

  - name: nodal_5m_rtd_quantity
    description: All that settles at a node's five-minute price.
    columns: *p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal5MRTDQuantity
        subscript: p
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19280]
        role: calculated
        formula: SUM(BAANodal5MRTDQuantity)
        market_wide: true
        family: real_time_market

  - name: baa_5m_rtd_congestion_amount
    description: The five-minute congestion revenue of an area's constraints.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTDCongestionAmount
        subscript: Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D3, E20, E16]
        requirements: [BRQ-19280]
        role: calculated
        formula: >-
          SUM(-(Nodal5MRTDQuantity - Nodal5MHourlyPricedQuantity - Nodal5MRTDHedgedQuantity) * BAANodal5MRTDMCCPrice -
          Nodal5MHourlyPricedQuantity * BAAHourlyNodalRealTimeMCCPrice)
        market_wide: true
        family: real_time_market

  - name: baa_5m_rtd_loss_amount
    description: What the five-minute loss component collects in an area.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTDLossAmount
        subscript: Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19280]
        rulings: [E16]
        role: calculated
        formula: >-
          SUM(-(BAANodal5MRTDQuantity - BAANodal5MHourlyPricedQuantity) * Nodal5MRTDMCLPrice -
          BAANodal5MHourlyPricedQuantity * HourlyNodalRealTimeMCLPrice)
        market_wide: true
        family: real_time_market

  - name: ghg_area_hourly_rtd_collected_amount
    description: What the GHG component of five-minute prices collects.
    columns: *G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: GHGAreaHourlyRTDCollectedAmount
        subscript: G
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19284]
        rulings: [E16]
        role: calculated
        formula: >-
          SUM(-(Nodal5MRTDQuantity - Nodal5MHourlyPricedQuantity) * GHGAreaNodal5MRTDAppliedMGCPrice -
          Nodal5MHourlyPricedQuantity * GHGAreaHourlyNodalRealTimeMGCPrice)
        market_wide: true
        family: real_time_market

  - name: baa_5m_rtd_energy_component_amount
    description: What an area's nodes are billed at five-minute prices, less the other three components.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTDEnergyComponentAmount
        subscript: Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19280]
        rulings: [E16]
        role: calculated
        formula: >-
          SUM(-(BAANodal5MRTDQuantity - BAANodal5MHourlyPricedQuantity) * (Nodal5MRTDLMP - Nodal5MRTDMCLPrice -
          Nodal5MRTDMCCPrice - GHGAreaNodal5MRTDAppliedMGCPrice) - BAANodal5MHourlyPricedQuantity *
          HourlyNodalRealTimeMECPrice)
        market_wide: true
        family: real_time_market

  - name: baa_5m_rtd_transfer_value_amount
    description: >-
      The five-minute deviations of an area's transfers that do not settle at their nodes, at its energy price.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTDTransferValueAmount
        subscript: Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E4]
        requirements: [BRQ-19280, RTE-7.4]
        role: calculated
        formula: -(BA5MTSRRTDEnergyQuantity - BA5MTSRSettledRTDQuantity) * BAA5MRTDAppliedMECPrice
        market_wide: true
        family: real_time_market

  - name: baa_5m_real_time_congestion_offset_amount
    description: An area's real-time congestion revenue.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRealTimeCongestionOffsetAmount
        subscript: Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19280, BRQ-19288]
        rulings: [O2]
        role: calculated
        formula: >-
          BAA5MFMMCongestionAmount + BAA5MRTDCongestionAmount + BAANodal5MFMMEstimatedCongestionAmount +
          BAANodal5MRTDEstimatedCongestionAmount
        market_wide: true
        family: real_time_market

  - name: ba_daily_real_time_congestion_offset_amount
    description: A coordinator's share of the real-time congestion offset in the ISO's area.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRealTimeCongestionOffsetAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1, D3, E22, E23]
        requirements: [BRQ-19280]
        role: calculated
        formula: >-
          SUM(-BAA5MRealTimeCongestionOffsetAmount * BA5MCongestionOffsetDemandQuantity /
          BAA5MCongestionOffsetDemandQuantity), or by BA5MMeasuredDemandAllocationRatio where contracts cover all
          demand
        operand_filters:
          ba_5m_measured_demand_allocation_ratio: baa = 'CISO'
        charge_code: "6774"
        family: real_time_market

  - name: ba_daily_eim_real_time_congestion_offset_amount
    description: A coordinator's share of the real-time congestion offset in another area.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyEIMRealTimeCongestionOffsetAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1, D3]
        requirements: [BRQ-19280]
        role: calculated
        formula: SUM(-BA5MMeasuredDemandAllocationRatio * BAA5MRealTimeCongestionOffsetAmount)
        operand_filters:
          ba_5m_measured_demand_allocation_ratio: baa <> 'CISO'
        charge_code: "67740"
        family: real_time_market

  - name: baa_5m_real_time_loss_offset_amount
    description: An area's real-time loss offset.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRealTimeLossOffsetAmount
        subscript: Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19280, BRQ-19288]
        role: calculated
        formula: BAA5MFMMLossAmount + BAA5MRTDLossAmount
        market_wide: true
        family: real_time_market

  - name: ba_daily_real_time_loss_offset_amount
    description: A coordinator's share of the real-time loss offset.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRealTimeLossOffsetAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1]
        requirements: [BRQ-19280]
        role: calculated
        formula: SUM(-BA5MMeasuredDemandAllocationRatio * BAA5MRealTimeLossOffsetAmount)
        charge_code: RT_LOSS_OFFSET
        family: real_time_market

  - name: baa_5m_imbalance_offset_amount
    description: >-
      What the energy component of real-time prices collects in an area, with unaccounted-for energy and HASP
      reversals.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MImbalanceOffsetAmount
        subscript: Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E4, E5, E6]
        requirements: [BRQ-19280, BRQ-19288]
        role: calculated
        formula: >-
          BAA5MFMMEnergyComponentAmount + BAA5MRTDEnergyComponentAmount + BAA5MFMMTransferValueAmount +
          BAA5MRTDTransferValueAmount + BAA5MUFEAmount + BAHourlyResourceHASPReversalAmount / 12
        market_wide: true
        family: real_time_market

  - name: ba_daily_imbalance_offset_amount
    description: A coordinator's share of the imbalance offset in the ISO's area.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyImbalanceOffsetAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1]
        requirements: [BRQ-19280, BRQ-19288]
        role: calculated
        formula: SUM(-BA5MMeasuredDemandAllocationRatio * BAA5MImbalanceOffsetAmount)
        operand_filters:
          ba_5m_measured_demand_allocation_ratio: baa = 'CISO'
        charge_code: "6477"
        family: real_time_market

  - name: ba_daily_eim_imbalance_offset_amount
    description: A coordinator's share of the imbalance offset in another area.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyEIMImbalanceOffsetAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1]
        requirements: [BRQ-19280, BRQ-19288]
        role: calculated
        formula: SUM(-BA5MMeasuredDemandAllocationRatio * BAA5MImbalanceOffsetAmount)
        operand_filters:
          ba_5m_measured_demand_allocation_ratio: baa <> 'CISO'
        charge_code: "64770"
        family: real_time_market

  - name: ba_5m_congestion_offset_demand_quantity
    description: Measured demand in the ISO's area that no ETC or TOR schedule covers.
    columns: [*business_associate, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MCongestionOffsetDemandQuantity
        subscript: B Q'
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        role: calculated
        rulings: [E22]
        formula: MAX(0, BA5MMeasuredDemandQuantity + BAHourlyDayAheadContractScheduleMW / 12)
        operand_filters:
          ba_5m_measured_demand_quantity: baa = 'CISO'
          ba_hourly_day_ahead_contract_schedule_mw: contract_type in ('TOR', 'ETC') and value < 0
        family: real_time_market

  - name: baa_5m_congestion_offset_demand_quantity
    description: All measured demand in the ISO's area that no ETC or TOR schedule covers.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MCongestionOffsetDemandQuantity
        subscript: Q'
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        role: calculated
        rulings: [E22]
        formula: SUM(BA5MCongestionOffsetDemandQuantity)
        market_wide: true
        family: real_time_market

  - name: ba_5m_real_time_contract_rtd_change_quantity
    description: The part of a hedged contract's real-time change that is reversed at five-minute prices.
    columns:
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: resource, description: "{{ doc('resource') }}"}
      - {name: resource_type, description: "{{ doc('resource_type') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: pnode, description: "{{ doc('pnode') }}"}
      - {name: contract, description: "{{ doc('contract') }}"}
      - {name: contract_type, description: "{{ doc('contract_type') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: trading_interval, description: "{{ doc('trading_interval') }}"}
      - {name: value, description: "{{ doc('value') }}"}
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MRealTimeContractRTDChangeQuantity
        subscript: B r t Q' p N z'
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        role: calculated
        rulings: [E20, E21]
        requirements: [BRQ-19174]
        formula: >-
          BA5MRealTimeContractChangeQuantity, times the size of BAResourceTotalRTDIIEQuantity +
          SettlementIntervalRealTimeUIE + BA5MTSRRTDEnergyQuantity, as a share of that and the size of
          BAResourceTotalFMMIIEQuantity + BA5MTSRFMMEnergyQuantity
        operand_filters:
          ba_5m_real_time_contract_change_quantity: contract_type in ('TOR', 'ETC')
        family: real_time_market

  - name: nodal_5m_rtd_hedged_quantity
    description: Contract changes at a node that are reversed at five-minute prices.
    columns: [*pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: Nodal5MRTDHedgedQuantity
        subscript: p
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        role: calculated
        rulings: [E20]
        formula: SUM(BA5MRealTimeContractRTDChangeQuantity)
        market_wide: true
        family: real_time_market
