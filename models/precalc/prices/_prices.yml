anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}

models:
  - name: baa_hourly_day_ahead_applied_mec_price
    description: An area's day-ahead energy price, as loaded or else from the nodes of its resources.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        section: '5.13'
        determinant: BAAHourlyDayAheadAppliedMECPrice
        frequency: hourly
        unit: $/MWh
        rulings: [O1]
        formula: >-
          BAAHourlyDayAheadMECPrice where it has a row, else the most common HourlyNodalDayAheadMECPrice of the area's
          nodes in BAResourcePricingNodeFlag that have a HourlyNodalDayAheadLMP
        loaded_as: BAAHourlyDayAheadMECPrice
        family: area_prices

  - name: ghg_area_hourly_nodal_day_ahead_applied_mgc_price
    description: >-
      The GHG component of a node's day-ahead price by regulation area, as loaded or else from the node's total.
    columns: [*pnode, *ghg_area, *trading_hour, *value]
    config:
      meta:
        section: '5.13'
        determinant: GHGAreaHourlyNodalDayAheadAppliedMGCPrice
        frequency: hourly
        unit: $/MWh
        rulings: [O3]
        formula: >-
          GHGAreaHourlyNodalDayAheadMGCPrice where the node has a row of it, else HourlyNodalDayAheadTotalMGCPrice for
          the one regulation area in BAAGHGAreaFlag or BAAPartialGHGAreaFlag of the areas with
          BAANodalDayAheadQuantity there
        market_wide: true
        family: day_ahead_energy

  - name: ghg_area_hourly_day_ahead_applied_price
    description: A regulation area's day-ahead GHG price, as loaded or else from the nodes inside it.
    columns: [*ghg_area, *trading_hour, *value]
    config:
      meta:
        section: '5.13'
        determinant: GHGAreaHourlyDayAheadAppliedPrice
        frequency: hourly
        unit: $/MWh
        rulings: [O4]
        formula: >-
          GHGAreaHourlyDayAheadPrice where it has a row, else the most common HourlyNodalDayAheadTotalMGCPrice of the
          nodes in BAResourcePricingNodeFlag of the areas in BAAGHGAreaFlag or BAAPartialGHGAreaFlag, if they have a
          HourlyNodalDayAheadLMP or HourlyNodalDayAheadMECPrice
        loaded_as: GHGAreaHourlyDayAheadPrice
        family: day_ahead_energy

  - name: baa_hourly_day_ahead_applied_lap_price
    description: An area's day-ahead load price, as loaded or else from the nodes of its loads.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        section: '5.13'
        determinant: BAAHourlyDayAheadAppliedLAPPrice
        frequency: hourly
        unit: $/MWh
        rulings: [O5]
        formula: >-
          BAAHourlyDayAheadLAPPrice where it has a row, else the mean HourlyNodalDayAheadLMP of the nodes of the
          area's loads in BAResourcePricingNodeFlag that have a HourlyNodalDayAheadMECPrice
        loaded_as: BAAHourlyDayAheadLAPPrice
        family: rse_surcharge

  - name: baa_nodal_day_ahead_estimated_congestion_amount
    description: >-
      The day-ahead congestion that an area's own energy pays at a node whose component is not loaded by area.
    columns: [*baa, *pnode, *trading_hour, *value]
    config:
      meta:
        section: '5.13'
        determinant: BAANodalDayAheadEstimatedCongestionAmount
        frequency: hourly
        unit: $
        rulings: [O2]
        formula: >-
          -(BAANodalDayAheadQuantity - ContractHourlyNodalHedgedMW) * HourlyNodalDayAheadTotalMCCPrice WHERE the node
          has no row of BAAHourlyNodalDayAheadMCCPrice
        market_wide: true
        family: day_ahead_energy

  - name: baa_15m_fmm_applied_mec_price
    description: An area's fifteen-minute energy price, as loaded or else from the nodes of its resources.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        section: '5.13'
        determinant: BAA15MFMMAppliedMECPrice
        frequency: 15min
        unit: $/MWh
        rulings: [O1]
        formula: >-
          BAA15MFMMMECPrice where it has a row, else the most common Nodal15MFMMMECPrice of the area's nodes in
          BAResourcePricingNodeFlag that have a Nodal15MFMMLMP
        loaded_as: BAA15MFMMMECPrice
        family: real_time_market

  - name: ghg_area_nodal_15m_fmm_applied_mgc_price
    description: >-
      The GHG component of a node's fifteen-minute price by regulation area, as loaded or else from the node's total.
    columns: [*pnode, *ghg_area, *trading_hour, *trading_interval, *value]
    config:
      meta:
        section: '5.13'
        determinant: GHGAreaNodal15MFMMAppliedMGCPrice
        frequency: 15min
        unit: $/MWh
        rulings: [O3]
        formula: >-
          GHGAreaNodal15MFMMMGCPrice where the node has a row of it, else Nodal15MFMMTotalMGCPrice for the one
          regulation area in BAARealTimeGHGAreaFlag or BAAPartialGHGAreaFlag of the areas with BAANodal5MFMMQuantity
          or BAANodal5MHourlyPricedQuantity there
        market_wide: true
        family: real_time_market

  - name: ghg_area_15m_fmm_applied_price
    description: A regulation area's fifteen-minute GHG price, as loaded or else from the nodes inside it.
    columns: [*ghg_area, *trading_hour, *trading_interval, *value]
    config:
      meta:
        section: '5.13'
        determinant: GHGArea15MFMMAppliedPrice
        frequency: 15min
        unit: $/MWh
        rulings: [O4]
        formula: >-
          GHGArea15MFMMPrice where it has a row, else the most common Nodal15MFMMTotalMGCPrice of the nodes in
          BAResourcePricingNodeFlag of the areas in BAARealTimeGHGAreaFlag or BAAPartialGHGAreaFlag, if they have a
          Nodal15MFMMLMP or Nodal15MFMMMECPrice
        loaded_as: GHGArea15MFMMPrice
        family: real_time_market

  - name: baa_nodal_5m_fmm_estimated_congestion_amount
    description: >-
      The fifteen-minute congestion that an area's own energy pays at a node whose component is not loaded by area.
    columns: [*baa, *pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        section: '5.13'
        determinant: BAANodal5MFMMEstimatedCongestionAmount
        frequency: 5min
        unit: $
        rulings: [O2]
        formula: >-
          -(BAANodal5MFMMQuantity - BA5MRealTimeContractChangeQuantity + BA5MRealTimeContractRTDChangeQuantity) *
          Nodal15MFMMTotalMCCPrice WHERE the node has no row of BAANodal15MFMMMCCPrice
        market_wide: true
        family: real_time_market

  - name: baa_5m_rtd_applied_mec_price
    description: An area's five-minute energy price, as loaded or else from the nodes of its resources.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        section: '5.13'
        determinant: BAA5MRTDAppliedMECPrice
        frequency: 5min
        unit: $/MWh
        rulings: [O1]
        formula: >-
          BAA5MRTDMECPrice where it has a row, else the most common Nodal5MRTDMECPrice of the area's nodes in
          BAResourcePricingNodeFlag that have a Nodal5MRTDLMP
        loaded_as: BAA5MRTDMECPrice
        family: real_time_market

  - name: ghg_area_nodal_5m_rtd_applied_mgc_price
    description: >-
      The GHG component of a node's five-minute price by regulation area, as loaded or else from the node's total.
    columns: [*pnode, *ghg_area, *trading_hour, *trading_interval, *value]
    config:
      meta:
        section: '5.13'
        determinant: GHGAreaNodal5MRTDAppliedMGCPrice
        frequency: 5min
        unit: $/MWh
        rulings: [O3]
        formula: >-
          GHGAreaNodal5MRTDMGCPrice where the node has a row of it, else Nodal5MRTDTotalMGCPrice for the one
          regulation area in BAARealTimeGHGAreaFlag or BAAPartialGHGAreaFlag of the areas with BAANodal5MRTDQuantity
          there
        market_wide: true
        family: real_time_market

  - name: ghg_area_5m_rtd_applied_price
    description: A regulation area's five-minute GHG price, as loaded or else from the nodes inside it.
    columns: [*ghg_area, *trading_hour, *trading_interval, *value]
    config:
      meta:
        section: '5.13'
        determinant: GHGArea5MRTDAppliedPrice
        frequency: 5min
        unit: $/MWh
        rulings: [O4]
        formula: >-
          GHGArea5MRTDPrice where it has a row, else the most common Nodal5MRTDTotalMGCPrice of the nodes in
          BAResourcePricingNodeFlag of the areas in BAARealTimeGHGAreaFlag or BAAPartialGHGAreaFlag, if they have a
          Nodal5MRTDLMP or Nodal5MRTDMECPrice
        loaded_as: GHGArea5MRTDPrice
        family: real_time_market

  - name: baa_5m_rtd_applied_lap_price
    description: An area's five-minute load price, as loaded or else from the nodes of its loads.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        section: '5.13'
        determinant: BAA5MRTDAppliedLAPPrice
        frequency: 5min
        unit: $/MWh
        rulings: [O5]
        formula: >-
          BAA5MRTDLAPPrice where it has a row, else the mean Nodal5MRTDLMP of the nodes of the area's loads in
          BAResourcePricingNodeFlag that have a Nodal5MRTDMECPrice
        loaded_as: BAA5MRTDLAPPrice
        family: real_time_market

  - name: baa_nodal_5m_rtd_estimated_congestion_amount
    description: >-
      The five-minute congestion that an area's own energy pays at a node whose component is not loaded by area.
    columns: [*baa, *pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        section: '5.13'
        determinant: BAANodal5MRTDEstimatedCongestionAmount
        frequency: 5min
        unit: $
        rulings: [O2, E20, E16]
        formula: >-
          -(BAANodal5MRTDQuantity - BAANodal5MHourlyPricedQuantity - BA5MRealTimeContractRTDChangeQuantity) *
          Nodal5MRTDTotalMCCPrice where the node has no BAANodal5MRTDMCCPrice, less BAANodal5MHourlyPricedQuantity *
          HourlyNodalRealTimeUnassignedMCCPrice
        market_wide: true
        family: real_time_market
