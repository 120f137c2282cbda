anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &BrtQ_G-interval
    [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *trading_interval, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]
  - &G-hourly
    [*ghg_area, *trading_hour, *value]
  - &Q_G-hourly
    [*baa, *ghg_area, *trading_hour, *value]
  - &Q_-hourly
    [*baa, *trading_hour, *value]

models:
  - name: ba_15m_resource_fmm_ghg_amount
    description: The change in GHG attribution from day-ahead to the fifteen-minute market, at its price.
    columns: *BrtQ_G-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA15MResourceFMMGHGAmount
        subscript: B r t Q' G
        frequency: 15min
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19230]
        role: calculated
        formula: >-
          (-(BA15MResourceFMMGHGAttributionMW - BAHourlyResourceDayAheadGHGAttributionMW) * GHGArea15MFMMAppliedPrice)
          / 4
        family: real_time_market

  - name: ba_5m_resource_rtd_ghg_amount
    description: The change in GHG attribution from the fifteen-minute market to dispatch, at its price.
    columns: *BrtQ_G-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceRTDGHGAmount
        subscript: B r t Q' G
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19230]
        role: calculated
        formula: (-(BA5MResourceRTDGHGAttributionMW - BA15MResourceFMMGHGAttributionMW) * GHGArea5MRTDAppliedPrice) / 12
        family: real_time_market

  - name: ba_daily_real_time_ghg_amount
    description: A coordinator's real-time GHG deviations.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRealTimeGHGAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19230]
        role: calculated
        formula: BA15MResourceFMMGHGAmount + BA5MResourceRTDGHGAmount
        charge_code: "491"
        family: real_time_market

  - name: ghg_area_hourly_real_time_demand_quantity
    description: Metered demand in a real-time GHG regulation area.
    columns: *G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: GHGAreaHourlyRealTimeDemandQuantity
        subscript: G
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19284]
        rulings: [D29]
        role: calculated
        formula: >-
          SUM(BAARealTimeGHGAreaFlag * BAAHourlyMeteredDemandQuantity) + SUM(BAHourlyPartialGHGAreaDemandQuantity)
        market_wide: true
        family: real_time_market

  - name: baa_hourly_real_time_ghg_area_demand_ratio
    description: An area's share of a real-time GHG regulation area's metered demand.
    columns: *Q_G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRealTimeGHGAreaDemandRatio
        subscript: Q' G
        frequency: hourly
        unit: ratio
        section: "5.13"
        named_by: tieout
        rulings: [D15, D29]
        requirements: [BRQ-19284]
        role: calculated
        formula: >-
          IF GHGAreaHourlyRealTimeDemandQuantity > 0 THEN BAARealTimeGHGAreaFlag * BAAHourlyMeteredDemandQuantity /
          GHGAreaHourlyRealTimeDemandQuantity ELSE BAARealTimeGHGAreaFlag / COUNT(BAARealTimeGHGAreaFlag); in an area
          that is partly inside, SUM(BAHourlyPartialGHGAreaDemandQuantity) / GHGAreaHourlyRealTimeDemandQuantity
        market_wide: true
        family: real_time_market

  - name: ghg_area_hourly_real_time_offset_amount
    description: What the GHG component collects in real time, less the GHG payments.
    columns: *G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: GHGAreaHourlyRealTimeOffsetAmount
        subscript: G
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19284]
        role: calculated
        formula: >-
          GHGAreaHourlyFMMCollectedAmount + GHGAreaHourlyRTDCollectedAmount + BA15MResourceFMMGHGAmount +
          BA5MResourceRTDGHGAmount
        market_wide: true
        family: real_time_market

  - name: baa_ghg_area_real_time_offset_amount
    description: An area's share of the real-time GHG offsets, by GHG area.
    columns: *Q_G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAGHGAreaRealTimeOffsetAmount
        subscript: Q' G
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D5, D29]
        requirements: [BRQ-19284]
        role: calculated
        formula: BAAHourlyRealTimeGHGAreaDemandRatio * GHGAreaHourlyRealTimeOffsetAmount WHERE BAAPartialGHGAreaFlag = 0
        market_wide: true
        family: real_time_market

  - name: baa_hourly_real_time_ghg_offset_amount
    description: An area's share of the real-time GHG offsets.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRealTimeGHGOffsetAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D5]
        requirements: [BRQ-19284]
        role: calculated
        formula: BAAGHGAreaRealTimeOffsetAmount
        market_wide: true
        family: real_time_market

  - name: ba_daily_real_time_ghg_offset_amount
    description: A coordinator's share of the real-time GHG offset, by metered demand.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRealTimeGHGOffsetAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D5, D29]
        requirements: [BRQ-19284, BRQ-19288]
        role: calculated
        formula: >-
          SUM(-BAHourlyAreaMeteredDemandRatio * BAAHourlyRealTimeGHGOffsetAmount) +
          SUM(-GHGAreaHourlyRealTimeOffsetAmount * BAHourlyPartialGHGAreaDemandQuantity /
          GHGAreaHourlyRealTimeDemandQuantity)
        charge_code: RT_GHG_OFFSET
        family: real_time_market
