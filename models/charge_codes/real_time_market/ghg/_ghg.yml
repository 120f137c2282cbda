anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: ba_15m_resource_fmm_ghg_amount
    description: The change in GHG attribution from day-ahead to the fifteen-minute market, at its price.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA15MResourceFMMGHGAmount
        frequency: 15min
        unit: $
        section: "5.13"
        requirements: [BRQ-19230]
        formula: >-
          (-(BA15MResourceFMMGHGAttributionMW - BAHourlyResourceDayAheadGHGAttributionMW) * GHGArea15MFMMAppliedPrice)
          / 4

  - name: ba_5m_resource_rtd_ghg_amount
    description: The change in GHG attribution from the fifteen-minute market to dispatch, at its price.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceRTDGHGAmount
        frequency: 5min
        unit: $
        section: "5.13"
        requirements: [BRQ-19230]
        formula: (-(BA5MResourceRTDGHGAttributionMW - BA15MResourceFMMGHGAttributionMW) * GHGArea5MRTDAppliedPrice) / 12

  - name: ba_daily_real_time_ghg_amount
    description: A coordinator's real-time GHG deviations.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRealTimeGHGAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19230]
        formula: BA15MResourceFMMGHGAmount + BA5MResourceRTDGHGAmount
        charge_code: "491"

  - name: ghg_area_hourly_real_time_demand_quantity
    description: Metered demand in a real-time GHG regulation area.
    columns: [*ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: GHGAreaHourlyRealTimeDemandQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19284]
        rulings: [D29]
        formula: >-
          SUM(BAARealTimeGHGAreaFlag * (1 - BAAPartialGHGAreaFlag) * BAAHourlyMeteredDemandQuantity) +
          SUM(BAHourlyPartialGHGAreaDemandQuantity)
        market_wide: true

  - name: baa_hourly_real_time_ghg_area_demand_ratio
    description: An area's share of a real-time GHG regulation area's metered demand.
    columns: [*baa, *ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRealTimeGHGAreaDemandRatio
        frequency: hourly
        unit: ratio
        section: "5.13"
        rulings: [D15, D29]
        requirements: [BRQ-19284]
        formula: >-
          IF GHGAreaHourlyRealTimeDemandQuantity > 0 THEN BAARealTimeGHGAreaFlag * BAAHourlyMeteredDemandQuantity /
          GHGAreaHourlyRealTimeDemandQuantity ELSE BAARealTimeGHGAreaFlag / COUNT(BAARealTimeGHGAreaFlag); in an area
          with BAAPartialGHGAreaFlag, SUM(BAHourlyPartialGHGAreaDemandQuantity) / GHGAreaHourlyRealTimeDemandQuantity
        market_wide: true

  - name: ghg_area_hourly_real_time_offset_amount
    description: What the GHG component collects in real time, less the GHG payments.
    columns: [*ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: GHGAreaHourlyRealTimeOffsetAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19284]
        formula: >-
          GHGAreaHourlyFMMCollectedAmount + GHGAreaHourlyRTDCollectedAmount + BA15MResourceFMMGHGAmount +
          BA5MResourceRTDGHGAmount
        market_wide: true

  - name: baa_ghg_area_real_time_offset_amount
    description: An area's share of the real-time GHG offsets, by GHG area.
    columns: [*baa, *ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: BAAGHGAreaRealTimeOffsetAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D5, D29]
        requirements: [BRQ-19284]
        formula: BAAHourlyRealTimeGHGAreaDemandRatio * GHGAreaHourlyRealTimeOffsetAmount WHERE BAAPartialGHGAreaFlag = 0
        market_wide: true

  - name: baa_hourly_real_time_ghg_offset_amount
    description: An area's share of the real-time GHG offsets.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRealTimeGHGOffsetAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D5]
        requirements: [BRQ-19284]
        formula: BAAGHGAreaRealTimeOffsetAmount at each BAAMarketAreaFlag
        market_wide: true

  - name: ba_daily_real_time_ghg_offset_amount
    description: A coordinator's share of the real-time GHG offset, by metered demand.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRealTimeGHGOffsetAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D5, D29]
        requirements: [BRQ-19284, BRQ-19288]
        formula: >-
          SUM(-BAHourlyAreaMeteredDemandRatio * BAAHourlyRealTimeGHGOffsetAmount) +
          SUM(-GHGAreaHourlyRealTimeOffsetAmount * BAHourlyPartialGHGAreaDemandQuantity /
          GHGAreaHourlyRealTimeDemandQuantity)
        charge_code: RT_GHG_OFFSET
