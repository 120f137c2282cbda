anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}

models:
  - name: ba_5m_measured_demand_quantity
    description: A coordinator's measured demand in the interval, as a positive number.
    columns: [*business_associate, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MMeasuredDemandQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19280]
        formula: MAX(0, -(BASettlementIntervalEIMAreaMeasuredDemand + BA5MEstimatedDemandQuantity))

  - name: baa_5m_measured_demand_quantity
    description: An area's measured demand in the interval.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MMeasuredDemandQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19280]
        formula: BA5MMeasuredDemandQuantity at each BAAMarketAreaFlag
        market_wide: true

  - name: ba_5m_measured_demand_allocation_ratio
    description: >-
      A coordinator's share of an area's offset: by measured demand in the ISO's area, and all to the entity
      elsewhere.
    columns: [*business_associate, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MMeasuredDemandAllocationRatio
        frequency: 5min
        unit: ratio
        section: "5.13"
        rulings: [D1, D15, D16]
        requirements: [BRQ-19280, BRQ-19288]
        formula: >-
          IF baa = 'CISO' AND BAA5MMeasuredDemandQuantity > 0 THEN BA5MMeasuredDemandQuantity /
          BAA5MMeasuredDemandQuantity ELSE BAAEntitySCFlag

  - name: contract_daily_real_time_change_credit_amount
    description: Reverses the congestion on a contract's balanced real-time changes.
    columns: [*contract, *contract_type, *value]
    config:
      meta:
        determinant: ContractDailyRealTimeChangeCreditAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [E7, E20]
        requirements: [BRQ-19174, BRQ-19280]
        formula: >-
          SUM((BA5MRealTimeContractChangeQuantity - BA5MRealTimeContractRTDChangeQuantity) * Nodal15MFMMMCCPrice +
          BA5MRealTimeContractRTDChangeQuantity * Nodal5MRTDMCCPrice)
        market_wide: true

  - name: contract_daily_real_time_credit_amount
    description: A contract's real-time credit of the day.
    columns: [*contract, *contract_type, *value]
    config:
      meta:
        determinant: ContractDailyRealTimeCreditAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19176]
        formula: ContractDailyRealTimeChangeCreditAmount at each BAContractFinancialSCFlag
        market_wide: true

  - name: ba_daily_real_time_contract_credit_amount
    description: The real-time credits of the contracts whose financial coordinator this is.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRealTimeContractCreditAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [E7]
        requirements: [BRQ-19176, BRQ-19280]
        formula: SUM(BAContractFinancialSCFlag * ContractDailyRealTimeCreditAmount)
        charge_code: "6788"

  - name: nodal_5m_real_time_hedged_quantity
    description: Real-time contract changes at a node whose congestion is reversed.
    columns: [*pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Nodal5MRealTimeHedgedQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19280]
        formula: SUM(BA5MRealTimeContractChangeQuantity) WHERE contract_type IN ('TOR', 'ETC')
        operand_filters:
          ba_5m_real_time_contract_change_quantity: contract_type in ('TOR', 'ETC')
        market_wide: true

  - name: baa_nodal_5m_fmm_quantity
    description: All that an area settles at a node's fifteen-minute price.
    columns: [*baa, *pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAANodal5MFMMQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19280]
        formula: >-
          BA5MResourceSettledFMMIIEQuantity + BA5MTSRSettledFMMQuantity + BA5MNodalVirtualLiquidationQuantity
        market_wide: true

  - name: baa_nodal_5m_rtd_quantity
    description: All that an area settles at a node's five-minute price.
    columns: [*baa, *pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAANodal5MRTDQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19280]
        formula: BA5MResourceSettledRTDIIEQuantity + BA5MResourceSettledUIEQuantity + BA5MTSRSettledRTDQuantity
        market_wide: true

  - name: nodal_5m_fmm_quantity
    description: All that settles at a node's fifteen-minute price.
    columns: [*pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Nodal5MFMMQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19280]
        formula: SUM(BAANodal5MFMMQuantity)
        market_wide: true

  - name: baa_5m_fmm_congestion_amount
    description: The fifteen-minute congestion revenue of an area's constraints, less contract credits.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MFMMCongestionAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [D3, E20]
        requirements: [BRQ-19280]
        formula: >-
          SUM(-(Nodal5MFMMQuantity - Nodal5MRealTimeHedgedQuantity + Nodal5MRTDHedgedQuantity) *
          BAANodal15MFMMMCCPrice)
        market_wide: true

  - name: baa_5m_fmm_loss_amount
    description: What the fifteen-minute loss component collects in an area.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MFMMLossAmount
        frequency: 5min
        unit: $
        section: "5.13"
        requirements: [BRQ-19280]
        formula: SUM(-BAANodal5MFMMQuantity * Nodal15MFMMMCLPrice)
        market_wide: true

  - name: ghg_area_hourly_fmm_collected_amount
    description: What the GHG component of fifteen-minute prices collects.
    columns: [*ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: GHGAreaHourlyFMMCollectedAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19284]
        formula: SUM(-Nodal5MFMMQuantity * GHGAreaNodal15MFMMAppliedMGCPrice)
        market_wide: true

  - name: baa_5m_fmm_energy_component_amount
    description: What an area's nodes are billed at fifteen-minute prices, less the other three components.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MFMMEnergyComponentAmount
        frequency: 5min
        unit: $
        section: "5.13"
        requirements: [BRQ-19280]
        formula: >-
          SUM(-BAANodal5MFMMQuantity * (Nodal15MFMMLMP - Nodal15MFMMMCLPrice - Nodal15MFMMMCCPrice -
          GHGAreaNodal15MFMMAppliedMGCPrice))
        market_wide: true

  - name: baa_5m_fmm_transfer_value_amount
    description: >-
      The fifteen-minute deviations of an area's transfers that do not settle at their nodes, at its energy price.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MFMMTransferValueAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E4]
        requirements: [BRQ-19280, RTE-7.4]
        formula: -(BA5MTSRFMMEnergyQuantity - BA5MTSRSettledFMMQuantity) * BAA15MFMMAppliedMECPrice
        market_wide: true

  - name: nodal_5m_rtd_quantity
    description: All that settles at a node's five-minute price.
    columns: [*pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Nodal5MRTDQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19280]
        formula: SUM(BAANodal5MRTDQuantity)
        market_wide: true

  - name: baa_5m_rtd_congestion_amount
    description: The five-minute congestion revenue of an area's constraints.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MRTDCongestionAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [D3, E20, E16]
        requirements: [BRQ-19280]
        formula: >-
          SUM(-(Nodal5MRTDQuantity - Nodal5MHourlyPricedQuantity - Nodal5MRTDHedgedQuantity) * BAANodal5MRTDMCCPrice -
          Nodal5MHourlyPricedQuantity * BAAHourlyNodalRealTimeMCCPrice)
        market_wide: true

  - name: baa_5m_rtd_loss_amount
    description: What the five-minute loss component collects in an area.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MRTDLossAmount
        frequency: 5min
        unit: $
        section: "5.13"
        requirements: [BRQ-19280]
        rulings: [E16]
        formula: >-
          SUM(-(BAANodal5MRTDQuantity - BAANodal5MHourlyPricedQuantity) * Nodal5MRTDMCLPrice -
          BAANodal5MHourlyPricedQuantity * HourlyNodalRealTimeMCLPrice)
        market_wide: true

  - name: ghg_area_hourly_rtd_collected_amount
    description: What the GHG component of five-minute prices collects.
    columns: [*ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: GHGAreaHourlyRTDCollectedAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19284]
        rulings: [E16]
        formula: >-
          SUM(-(Nodal5MRTDQuantity - Nodal5MHourlyPricedQuantity) * GHGAreaNodal5MRTDAppliedMGCPrice -
          Nodal5MHourlyPricedQuantity * GHGAreaHourlyNodalRealTimeMGCPrice)
        market_wide: true

  - name: baa_5m_rtd_energy_component_amount
    description: What an area's nodes are billed at five-minute prices, less the other three components.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MRTDEnergyComponentAmount
        frequency: 5min
        unit: $
        section: "5.13"
        requirements: [BRQ-19280]
        rulings: [E16]
        formula: >-
          SUM(-(BAANodal5MRTDQuantity - BAANodal5MHourlyPricedQuantity) * (Nodal5MRTDLMP - Nodal5MRTDMCLPrice -
          Nodal5MRTDMCCPrice - GHGAreaNodal5MRTDAppliedMGCPrice) - BAANodal5MHourlyPricedQuantity *
          HourlyNodalRealTimeMECPrice)
        market_wide: true

  - name: baa_5m_rtd_transfer_value_amount
    description: >-
      The five-minute deviations of an area's transfers that do not settle at their nodes, at its energy price.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MRTDTransferValueAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E4]
        requirements: [BRQ-19280, RTE-7.4]
        formula: -(BA5MTSRRTDEnergyQuantity - BA5MTSRSettledRTDQuantity) * BAA5MRTDAppliedMECPrice
        market_wide: true

  - name: baa_5m_real_time_congestion_offset_amount
    description: An area's real-time congestion revenue.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MRealTimeCongestionOffsetAmount
        frequency: 5min
        unit: $
        section: "5.13"
        requirements: [BRQ-19280, BRQ-19288]
        rulings: [O2]
        formula: >-
          BAA5MFMMCongestionAmount + BAA5MRTDCongestionAmount + BAANodal5MFMMEstimatedCongestionAmount +
          BAANodal5MRTDEstimatedCongestionAmount at each BAAMarketAreaFlag
        market_wide: true

  - name: ba_daily_real_time_congestion_offset_amount
    description: A coordinator's share of the real-time congestion offset in the ISO's area.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRealTimeCongestionOffsetAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1, D3, E22, E23]
        requirements: [BRQ-19280]
        formula: >-
          SUM(-BAA5MRealTimeCongestionOffsetAmount * BA5MCongestionOffsetDemandQuantity /
          BAA5MCongestionOffsetDemandQuantity), or by BA5MMeasuredDemandAllocationRatio where contracts cover all
          demand
        charge_code: "6774"

  - name: ba_daily_eim_real_time_congestion_offset_amount
    description: A coordinator's share of the real-time congestion offset in another area.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyEIMRealTimeCongestionOffsetAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1, D3]
        requirements: [BRQ-19280]
        formula: SUM(-BA5MMeasuredDemandAllocationRatio * BAA5MRealTimeCongestionOffsetAmount)
        charge_code: "67740"

  - name: baa_5m_real_time_loss_offset_amount
    description: An area's real-time loss offset.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MRealTimeLossOffsetAmount
        frequency: 5min
        unit: $
        section: "5.13"
        requirements: [BRQ-19280, BRQ-19288]
        formula: BAA5MFMMLossAmount + BAA5MRTDLossAmount at each BAAMarketAreaFlag
        market_wide: true

  - name: ba_daily_real_time_loss_offset_amount
    description: A coordinator's share of the real-time loss offset.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRealTimeLossOffsetAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1]
        requirements: [BRQ-19280]
        formula: SUM(-BA5MMeasuredDemandAllocationRatio * BAA5MRealTimeLossOffsetAmount)
        charge_code: RT_LOSS_OFFSET

  - name: baa_5m_imbalance_offset_amount
    description: >-
      What the energy component of real-time prices collects in an area, with unaccounted-for energy and HASP
      reversals.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MImbalanceOffsetAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E4, E5, E6]
        requirements: [BRQ-19280, BRQ-19288]
        formula: >-
          BAA5MFMMEnergyComponentAmount + BAA5MRTDEnergyComponentAmount + BAA5MFMMTransferValueAmount +
          BAA5MRTDTransferValueAmount + BAA5MUFEAmount + BAHourlyResourceHASPReversalAmount / 12 at each
          BAAMarketAreaFlag
        market_wide: true

  - name: ba_daily_imbalance_offset_amount
    description: A coordinator's share of the imbalance offset in the ISO's area.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyImbalanceOffsetAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1]
        requirements: [BRQ-19280, BRQ-19288]
        formula: SUM(-BA5MMeasuredDemandAllocationRatio * BAA5MImbalanceOffsetAmount)
        charge_code: "6477"

  - name: ba_daily_eim_imbalance_offset_amount
    description: A coordinator's share of the imbalance offset in another area.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyEIMImbalanceOffsetAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1]
        requirements: [BRQ-19280, BRQ-19288]
        formula: SUM(-BA5MMeasuredDemandAllocationRatio * BAA5MImbalanceOffsetAmount)
        charge_code: "64770"

  - name: ba_5m_congestion_offset_demand_quantity
    description: Measured demand in the ISO's area that no ETC or TOR schedule covers.
    columns: [*business_associate, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MCongestionOffsetDemandQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E22]
        formula: MAX(0, BA5MMeasuredDemandQuantity + BAHourlyDayAheadContractScheduleMW / 12)

  - name: baa_5m_congestion_offset_demand_quantity
    description: All measured demand in the ISO's area that no ETC or TOR schedule covers.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MCongestionOffsetDemandQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E22]
        formula: SUM(BA5MCongestionOffsetDemandQuantity)
        market_wide: true

  - name: ba_5m_real_time_contract_rtd_change_quantity
    description: The part of a hedged contract's real-time change that is reversed at five-minute prices.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *pnode, *contract, *contract_type, *trading_hour,
       *trading_interval, *value]
    config:
      meta:
        determinant: BA5MRealTimeContractRTDChangeQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E20, E21]
        requirements: [BRQ-19174]
        formula: >-
          BA5MRealTimeContractChangeQuantity, times the size of BAResourceTotalRTDIIEQuantity +
          SettlementIntervalRealTimeUIE + BA5MTSRRTDEnergyQuantity, as a share of that and the size of
          BAResourceTotalFMMIIEQuantity + BA5MTSRFMMEnergyQuantity

  - name: nodal_5m_rtd_hedged_quantity
    description: Contract changes at a node that are reversed at five-minute prices.
    columns: [*pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Nodal5MRTDHedgedQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E20]
        formula: SUM(BA5MRealTimeContractRTDChangeQuantity)
        market_wide: true
