anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &Q_r-hourly
    [*baa, *resource, *trading_hour, *value]
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]
  - &rQ_-daily
    [*resource, *baa, *value]

models:
  - name: tsr_hourly_ir_area_share_amount
    description: >-
      An area's half of the revenue of its transfers of imbalance reserve, pathway 2 aside, by resource.
    columns: *Q_r-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyIRAreaShareAmount
        subscript: Q' r
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6, D30]
        requirements: [BRQ-19170]
        role: calculated
        formula: >-
          (TSRHourlyIRUTransferRevenueAmount + TSRHourlyIRDTransferRevenueAmount) / 2, or 0 where
          BAHourlyTransferPathway2HolderFlag, or in an hour without it BATransferPathway2HolderFlag, is 1
        market_wide: true
        family: imbalance_reserves

  - name: baa_hourly_ir_transfer_revenue_amount
    description: An area's half of the revenue of its transfers of imbalance reserve, pathway 2 aside.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRTransferRevenueAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6]
        requirements: [BRQ-19170]
        role: calculated
        formula: TSRHourlyIRAreaShareAmount
        market_wide: true
        family: imbalance_reserves

  - name: ba_daily_ir_transfer_revenue_amount
    description: A coordinator's part of its area's revenue from transfers of imbalance reserve.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyIRTransferRevenueAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1, D6]
        requirements: [BRQ-19170]
        role: calculated
        formula: SUM(-BAHourlyMeasuredDemandAllocationRatio * BAAHourlyIRTransferRevenueAmount)
        charge_code: IR_TRANSFER_REVENUE
        family: imbalance_reserves

  - name: tsr_daily_ir_pathway2_revenue_amount
    description: One side's half of the day's revenue of a pathway 2 transfer of imbalance reserve.
    columns: *rQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRDailyIRPathway2RevenueAmount
        subscript: r Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6, D30]
        requirements: [BRQ-19170]
        role: calculated
        formula: >-
          SUM((TSRHourlyIRUTransferRevenueAmount + TSRHourlyIRDTransferRevenueAmount)) / 2 WHERE
          BATransferPathway2HolderFlag = 1 AND NOT EXISTS(BAHourlyTransferPathway2HolderFlag)
        market_wide: true
        family: imbalance_reserves

  - name: ba_daily_ir_pathway2_revenue_amount
    description: What the holder of pathway 2 rights receives from transfers of imbalance reserve.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyIRPathway2RevenueAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D6, D30]
        requirements: [BRQ-19170]
        role: calculated
        formula: >-
          SUM(-BATransferPathway2HolderFlag * TSRDailyIRPathway2RevenueAmount) +
          SUM(-BAHourlyTransferPathway2HolderFlag * TSRHourlyIRPathway2RevenueAmount)
        charge_code: IR_TRANSFER_REVENUE
        family: imbalance_reserves

  - name: baa_hourly_ir_congestion_amount
    description: An area's imbalance reserve congestion revenue.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRCongestionAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D35]
        requirements: [BRQ-19480]
        role: calculated
        formula: >-
          BAAHourlyIRUCongestionAmount + BAAHourlyIRDCongestionAmount + BAAHourlyIRUOwnPriceCongestionAmount +
          BAAHourlyIRDOwnPriceCongestionAmount
        market_wide: true
        family: imbalance_reserves

  - name: ba_daily_ir_congestion_amount
    description: >-
      An area's imbalance reserve congestion revenue, paid to its entity or to the ISO's CRR balancing account.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyIRCongestionAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1, D11]
        requirements: [BRQ-19480]
        role: calculated
        formula: SUM(-BAHourlyEntityAllocationRatio * BAAHourlyIRCongestionAmount)
        charge_code: IR_CONGESTION
        family: imbalance_reserves

  - name: tsr_hourly_ir_pathway2_revenue_amount
    description: A transfer resource's half of the revenue of an hour for which it has a pathway 2 holder.
    columns: [*resource, *baa, *trading_hour, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: TSRHourlyIRPathway2RevenueAmount
        subscript: r Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        role: calculated
        rulings: [D6, D30]
        requirements: [BRQ-19024]
        formula: >-
          (TSRHourlyIRUTransferRevenueAmount + TSRHourlyIRDTransferRevenueAmount) / 2 WHERE
          BAHourlyTransferPathway2HolderFlag = 1
        market_wide: true
        family: imbalance_reserves
