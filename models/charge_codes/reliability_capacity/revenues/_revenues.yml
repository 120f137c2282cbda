anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}

models:
  - name: tsr_hourly_rc_area_share_amount
    description: >-
      An area's half of the revenue of its transfers of reliability capacity, pathway 2 aside, by resource.
    columns: [*baa, *resource, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyRCAreaShareAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6, D30]
        requirements: [BRQ-19170]
        formula: >-
          (TSRHourlyRCUTransferRevenueAmount + TSRHourlyRCDTransferRevenueAmount) / 2, or 0 where
          BAHourlyTransferPathway2HolderFlag, or in an hour without it BATransferPathway2HolderFlag, is 1
        market_wide: true

  - name: baa_hourly_rc_transfer_revenue_amount
    description: An area's half of the revenue of its transfers of reliability capacity, pathway 2 aside.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRCTransferRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6]
        requirements: [BRQ-19170]
        formula: TSRHourlyRCAreaShareAmount at each BAAMarketAreaFlag
        market_wide: true

  - name: ba_daily_rc_transfer_revenue_amount
    description: A coordinator's part of its area's revenue from transfers of reliability capacity.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRCTransferRevenueAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1, D6]
        requirements: [BRQ-19170]
        formula: SUM(-BAHourlyMeasuredDemandAllocationRatio * BAAHourlyRCTransferRevenueAmount)
        charge_code: RC_TRANSFER_REVENUE

  - name: tsr_daily_rc_pathway2_revenue_amount
    description: One side's half of the day's revenue of a pathway 2 transfer of reliability capacity.
    columns: [*resource, *baa, *value]
    config:
      meta:
        determinant: TSRDailyRCPathway2RevenueAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D6, D30]
        requirements: [BRQ-19170]
        formula: >-
          SUM((TSRHourlyRCUTransferRevenueAmount + TSRHourlyRCDTransferRevenueAmount)) / 2 WHERE
          BATransferPathway2HolderFlag = 1 AND NOT EXISTS(BAHourlyTransferPathway2HolderFlag)
        market_wide: true

  - name: ba_daily_rc_pathway2_revenue_amount
    description: What the holder of pathway 2 rights receives from transfers of reliability capacity.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRCPathway2RevenueAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D6, D30]
        requirements: [BRQ-19170]
        formula: >-
          SUM(-BATransferPathway2HolderFlag * TSRDailyRCPathway2RevenueAmount) +
          SUM(-BAHourlyTransferPathway2HolderFlag * TSRHourlyRCPathway2RevenueAmount)
        charge_code: RC_TRANSFER_REVENUE

  - name: tsr_hourly_rc_pathway2_revenue_amount
    description: A transfer resource's half of the revenue of an hour for which it has a pathway 2 holder.
    columns: [*resource, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: TSRHourlyRCPathway2RevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D6, D30]
        requirements: [BRQ-19024]
        formula: >-
          (TSRHourlyRCUTransferRevenueAmount + TSRHourlyRCDTransferRevenueAmount) / 2 WHERE
          BAHourlyTransferPathway2HolderFlag = 1
        market_wide: true
