anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}

models:
  - name: ba_5m_resource_hourly_priced_uie_quantity
    description: >-
      The part of a resource's settled uninstructed energy that takes the hourly price: that of load other than
      participating load.
    columns: [*business_associate, *resource, *resource_type, *baa, *pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceHourlyPricedUIEQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E13]
        formula: >-
          (1 - ResourceWholesaleExemptionFlag) * SettlementIntervalRealTimeUIE at each BAResourcePricingNodeFlag
        requirements: [BRQ-19220]

  - name: baa_nodal_5m_hourly_priced_quantity
    description: An area's real-time energy at a node that takes the hourly price.
    columns: [*baa, *pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAANodal5MHourlyPricedQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E13]
        formula: SUM(BA5MResourceHourlyPricedUIEQuantity)
        market_wide: true
        requirements: [BRQ-19220]

  - name: nodal_5m_hourly_priced_quantity
    description: The real-time energy at a node that takes the hourly price.
    columns: [*pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Nodal5MHourlyPricedQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E13]
        formula: SUM(BAANodal5MHourlyPricedQuantity)
        market_wide: true
        requirements: [BRQ-19220]

  - name: nodal_15m_fmm_load_change_quantity
    description: The market's change in the forecast of a load aggregation point, in an hour that has both forecasts.
    columns: [*pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Nodal15MFMMLoadChangeQuantity
        frequency: 15min
        unit: MWh
        section: "5.13"
        rulings: [E15]
        formula: >-
          15MDAMFMMLAPChangeQuantity of the apnode that has the name of the pnode, where 15MFMMLAPForecastQuantity and
          5MRTDLAPForecastQuantity have rows in the hour
        requirements: [BRQ-19220]

  - name: nodal_5m_rtd_load_change_quantity
    description: The market's change in the forecast of a load aggregation point, in an hour that has both forecasts.
    columns: [*pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Nodal5MRTDLoadChangeQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E15]
        formula: >-
          5MFMMRTDLAPChangeQuantity of the apnode that has the name of the pnode, where 15MFMMLAPForecastQuantity and
          5MRTDLAPForecastQuantity have rows in the hour
        requirements: [BRQ-19220]

  - name: hourly_nodal_signed_weights_flag
    description: >-
      In an hour with weights: 1 where the changes themselves give a mean within the range of the prices, and 0 where
      their sizes must serve.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalSignedWeightsFlag
        frequency: hourly
        unit: flag
        section: "5.13"
        rulings: [E14]
        formula: >-
          1 where the mean of Nodal15MFMMLMP and Nodal5MRTDLMP, weighted by Nodal15MFMMLoadChangeQuantity and
          Nodal5MRTDLoadChangeQuantity, lies between the least and the greatest of them
        requirements: [BRQ-19220]

  - name: hourly_nodal_load_weight_quantity
    description: The sum of an hour's weights.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalLoadWeightQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [E14]
        formula: >-
          The sum of Nodal15MFMMLoadChangeQuantity and Nodal5MRTDLoadChangeQuantity, or of their sizes where
          HourlyNodalSignedWeightsFlag is 0
        requirements: [BRQ-19220]

  - name: nodal_15m_fmm_hourly_price_ratio
    description: The share of this interval's price in the hourly price of a node with load.
    columns: [*pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Nodal15MFMMHourlyPriceRatio
        frequency: 15min
        unit: ratio
        section: "5.13"
        rulings: [E14, E15]
        formula: >-
          Nodal15MFMMLoadChangeQuantity, or its size where HourlyNodalSignedWeightsFlag is 0, over
          HourlyNodalLoadWeightQuantity; 0 without weights at each BAResourcePricingNodeFlag
        requirements: [BRQ-19220]

  - name: nodal_5m_rtd_hourly_price_ratio
    description: The share of this interval's price in the hourly price of a node with load.
    columns: [*pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Nodal5MRTDHourlyPriceRatio
        frequency: 5min
        unit: ratio
        section: "5.13"
        rulings: [E14, E15]
        formula: >-
          Nodal5MRTDLoadChangeQuantity, or its size where HourlyNodalSignedWeightsFlag is 0, over
          HourlyNodalLoadWeightQuantity; a twelfth without weights at each BAResourcePricingNodeFlag
        requirements: [BRQ-19220]

  - name: hourly_nodal_real_time_mean_lmp
    description: The weighted mean of the real-time prices at a node with load.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalRealTimeMeanLMP
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [E14]
        formula: SUM(Nodal15MFMMHourlyPriceRatio * Nodal15MFMMLMP) + SUM(Nodal5MRTDHourlyPriceRatio * Nodal5MRTDLMP)
        requirements: [BRQ-19220]

  - name: hourly_nodal_real_time_mcl_price
    description: The loss component of the hourly price at a node with load.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalRealTimeMCLPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [E16]
        formula: >-
          SUM(Nodal15MFMMHourlyPriceRatio * Nodal15MFMMMCLPrice) + SUM(Nodal5MRTDHourlyPriceRatio *
          Nodal5MRTDMCLPrice)
        requirements: [BRQ-19220]

  - name: hourly_nodal_real_time_mcc_price
    description: The congestion component of the hourly price at a node with load.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalRealTimeMCCPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [E16]
        formula: >-
          SUM(Nodal15MFMMHourlyPriceRatio * Nodal15MFMMMCCPrice) + SUM(Nodal5MRTDHourlyPriceRatio *
          Nodal5MRTDMCCPrice)
        requirements: [BRQ-19220]

  - name: baa_hourly_nodal_real_time_mcc_price
    description: The congestion that one area's constraints add to the hourly price at a node with load.
    columns: [*baa, *pnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyNodalRealTimeMCCPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [E16]
        formula: >-
          SUM(Nodal15MFMMHourlyPriceRatio * BAANodal15MFMMMCCPrice) + SUM(Nodal5MRTDHourlyPriceRatio *
          BAANodal5MRTDMCCPrice)
        requirements: [BRQ-19220]

  - name: ghg_area_hourly_nodal_real_time_mgc_price
    description: The GHG component of the hourly price at a node with load.
    columns: [*pnode, *ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: GHGAreaHourlyNodalRealTimeMGCPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [E16]
        formula: >-
          SUM(Nodal15MFMMHourlyPriceRatio * GHGAreaNodal15MFMMAppliedMGCPrice) + SUM(Nodal5MRTDHourlyPriceRatio *
          GHGAreaNodal5MRTDAppliedMGCPrice)
        requirements: [BRQ-19220]

  - name: hourly_nodal_real_time_applied_lmp
    description: >-
      The hourly real-time price at which load settles: as loaded, or else the weighted mean.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalRealTimeAppliedLMP
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [E13, E14]
        formula: HourlyNodalRealTimeLMP where it has a row, else HourlyNodalRealTimeMeanLMP
        requirements: [BRQ-19220]

  - name: hourly_nodal_real_time_mec_price
    description: What the other components leave of the hourly price.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalRealTimeMECPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [E16]
        formula: >-
          HourlyNodalRealTimeAppliedLMP - HourlyNodalRealTimeMCLPrice - HourlyNodalRealTimeMCCPrice -
          GHGAreaHourlyNodalRealTimeMGCPrice
        requirements: [BRQ-19220]

  - name: hourly_nodal_real_time_unassigned_mcc_price
    description: The part of the hourly congestion component that is loaded for no area.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalRealTimeUnassignedMCCPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [O2, E16]
        formula: HourlyNodalRealTimeMCCPrice - BAAHourlyNodalRealTimeMCCPrice
        requirements: [BRQ-19220]
