anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}

models:
  - name: tsr_hourly_ir_area_share_amount
    description: >-
      An area's half of the revenue of its transfers of imbalance reserve, pathway 2 aside, by resource.
    columns: [*baa, *resource, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyIRAreaShareAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6, D30]
        requirements: [BRQ-19170]
        formula: >-
          (TSRHourlyIRUTransferRevenueAmount + TSRHourlyIRDTransferRevenueAmount) / 2, or 0 where
          BAHourlyTransferPathway2HolderFlag, or in an hour without it BATransferPathway2HolderFlag, is 1
        market_wide: true

  - name: baa_hourly_ir_transfer_revenue_amount
    description: An area's half of the revenue of its transfers of imbalance reserve, pathway 2 aside.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRTransferRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6]
        requirements: [BRQ-19170]
        formula: TSRHourlyIRAreaShareAmount at each BAAMarketAreaFlag
        market_wide: true

  - name: ba_daily_ir_transfer_revenue_amount
    description: A coordinator's part of its area's revenue from transfers of imbalance reserve.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyIRTransferRevenueAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1, D6]
        requirements: [BRQ-19170]
        formula: SUM(-BAHourlyMeasuredDemandAllocationRatio * BAAHourlyIRTransferRevenueAmount)
        charge_code: IR_TRANSFER_REVENUE

  - name: tsr_daily_ir_pathway2_revenue_amount
    description: One side's half of the day's revenue of a pathway 2 transfer of imbalance reserve.
    columns: [*resource, *baa, *value]
    config:
      meta:
        determinant: TSRDailyIRPathway2RevenueAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D6, D30]
        requirements: [BRQ-19170]
        formula: >-
          SUM((TSRHourlyIRUTransferRevenueAmount + TSRHourlyIRDTransferRevenueAmount)) / 2 WHERE
          BATransferPathway2HolderFlag = 1 AND NOT EXISTS(BAHourlyTransferPathway2HolderFlag)
        market_wide: true

  - name: ba_daily_ir_pathway2_revenue_amount
    description: What the holder of pathway 2 rights receives from transfers of imbalance reserve.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyIRPathway2RevenueAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D6, D30]
        requirements: [BRQ-19170]
        formula: >-
          SUM(-BATransferPathway2HolderFlag * TSRDailyIRPathway2RevenueAmount) +
          SUM(-BAHourlyTransferPathway2HolderFlag * TSRHourlyIRPathway2RevenueAmount)
        charge_code: IR_TRANSFER_REVENUE

  - name: baa_hourly_ir_congestion_amount
    description: An area's imbalance reserve congestion revenue.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRCongestionAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D35]
        requirements: [BRQ-19480]
        formula: >-
          BAAHourlyIRUCongestionAmount + BAAHourlyIRDCongestionAmount + BAAHourlyIRUOwnPriceCongestionAmount +
          BAAHourlyIRDOwnPriceCongestionAmount at each BAAMarketAreaFlag
        market_wide: true

  - name: ba_daily_ir_congestion_amount
    description: >-
      An area's imbalance reserve congestion revenue, paid to its entity or to the ISO's CRR balancing account.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyIRCongestionAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1, D11]
        requirements: [BRQ-19480]
        formula: SUM(-BAHourlyEntityAllocationRatio * BAAHourlyIRCongestionAmount)
        charge_code: IR_CONGESTION

  - name: tsr_hourly_ir_pathway2_revenue_amount
    description: A transfer resource's half of the revenue of an hour for which it has a pathway 2 holder.
    columns: [*resource, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyIRPathway2RevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6, D30]
        requirements: [BRQ-19024]
        formula: >-
          (TSRHourlyIRUTransferRevenueAmount + TSRHourlyIRDTransferRevenueAmount) / 2 WHERE
          BAHourlyTransferPathway2HolderFlag = 1
        market_wide: true
