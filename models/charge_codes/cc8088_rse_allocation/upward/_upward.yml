anchors:
  - &cc8088 {guide: cc8088, version: "5.0"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &BQ_-hourly
    [*business_associate, *baa, *trading_hour, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]
  - &market-daily
    [*value]
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &Q_-daily
    [*baa, *value]
  - &market-hourly
    [*trading_hour, *value]

models:
  - name: ba_edam_rse_upward_hourly_failure_surcharge_amount
    description: An area's upward surcharge of the hour.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAEDAMRSEUpwardHourlyFailureSurchargeAmount
        subscript: B Q'
        frequency: hourly
        unit: $
        section: 3.6.6.5
        role: calculated
        formula: BAEDAMRSEOnPeakUpwardFailureSurchargeAmount + BAEDAMRSEOffPeakUpwardFailureSurchargeAmount

  - name: ba_edam_rse_upward_failure_surcharge_amount
    description: An area's upward surcharge of the day.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BAEDAMRSEUpwardFailureSurchargeAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: 3.6.4.5
        role: calculated
        formula: BAEDAMRSEOnPeakUpwardFailureSurchargeAmount + BAEDAMRSEOffPeakUpwardFailureSurchargeAmount

  - name: ba_edam_rse_up_daily_pass_flag
    description: 1 where the area passed upward in every hour.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BAEDAMRSEUpDailyPassFlag
        subscript: B Q'
        frequency: daily
        unit: flag
        section: 3.6.4.6
        rulings: [A2]
        requirements: [CC8088-3.1.1, CC8088-3.1.2]
        role: calculated
        formula: IF SUM(BAEDAMRSEHourlyUpPassFlag) = hours of the day THEN 1 ELSE 0

  - name: edam_baa_rse_daily_up_pass_flag
    description: 1 where at least one area passed upward in every hour. 0 switches to the hourly allocation.
    columns: *market-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMBAARSEDailyUpPassFlag
        subscript: ""
        frequency: daily
        unit: flag
        section: 3.6.6.7
        rulings: [A2]
        requirements: [CC8088-4.0]
        role: calculated
        formula: MAX(BAEDAMRSEUpDailyPassFlag)
        market_wide: true

  - name: ba_res_hourly_rse_net_export_quantity
    description: What one resource adds to its area's net exports.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAResHourlyRSENetExportQuantity
        subscript: B r t Q'
        frequency: hourly
        unit: MWh
        section: 3.6.6.4.3
        named_by: tieout
        rulings: [A3]
        role: calculated
        formula: >-
          IF switch rse_transfer_basis = 'rule' THEN BAHourlyTSR_IRUSchedQty + BAHourlyTSR_RCUSchedQty -
          DAExportSchedule - DAImportSchedule ELSE MAX(0, BAHourlyTSR_IRUSchedQty + BAHourlyTSR_RCUSchedQty -
          DAExportSchedule)

  - name: baa_edam_hourly_net_export_quantity
    description: An EDAM area's net exports of energy and upward capacity in the hour.
    columns: *Q_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMHourlyNetExportQuantity
        subscript: Q'
        frequency: hourly
        unit: MWh
        section: 3.6.6.4.3
        rulings: [A3]
        requirements: [CC8088-4.1]
        role: calculated
        formula: MAX(0, BAResHourlyRSENetExportQuantity) WHERE BAAEDAMRSEEntityCount > 0
        market_wide: true

  - name: baa_edam_daily_net_export_quantity
    description: An EDAM area's net exports of the day.
    columns: *Q_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMDailyNetExportQuantity
        subscript: Q'
        frequency: daily
        unit: MWh
        section: 3.6.4.4.3
        rulings: [A3]
        requirements: [CC8088-3.1.3]
        role: calculated
        formula: SUM(BAAEDAMHourlyNetExportQuantity)
        market_wide: true

  - name: edam_daily_net_export_quantity
    description: Net exports of all EDAM areas for the day, failing ones included.
    columns: *market-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMDailyNetExportQuantity
        subscript: ""
        frequency: daily
        unit: MWh
        section: 3.6.4.4.2
        rulings: [A4]
        role: calculated
        formula: SUM(BAAEDAMDailyNetExportQuantity)
        market_wide: true

  - name: baa_edam_daily_net_export_transfer_ratio
    description: An area's share of the day's net exports.
    columns: *Q_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMDailyNetExportTransferRatio
        subscript: Q'
        frequency: daily
        unit: ratio
        section: 3.6.4.4.1
        rulings: [A4, G4]
        requirements: [CC8088-3.1.3]
        role: calculated
        formula: BAAEDAMDailyNetExportQuantity / EDAMDailyNetExportQuantity

  - name: edam_rse_upward_daily_pool_amount
    description: The upward surcharges of all areas for the day.
    columns: *market-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEUpwardDailyPoolAmount
        subscript: ""
        frequency: daily
        unit: $
        section: 3.6.4.4
        named_by: tieout
        rulings: [A4]
        requirements: [CC8088-3.0]
        role: calculated
        formula: BAEDAMRSEUpwardFailureSurchargeAmount
        market_wide: true

  - name: ba_edam_rse_daily_upward_revenue_alloc_amount
    description: An area's share of the day's upward pool by transfers, whether or not it passed.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BAEDAMRSEDailyUpwardRevenueAllocAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: 3.6.4.4
        rulings: [A1, A4]
        requirements: [CC8088-3.1.3]
        role: calculated
        formula: (-EDAMRSEUpwardDailyPoolAmount * BAAEDAMDailyNetExportTransferRatio) / BAAEDAMRSEEntityCount

  - name: baa_edam_rse_up_daily_pass_flag
    description: "1 where the area passed upward all day, once per area."
    columns: *Q_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMRSEUpDailyPassFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: 3.6.4.1
        named_by: tieout
        rulings: [A1]
        role: calculated
        formula: MAX(BAEDAMRSEUpDailyPassFlag)

  - name: edam_rse_upward_daily_passing_area_count
    description: How many areas passed upward all day.
    columns: *market-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEUpwardDailyPassingAreaCount
        subscript: ""
        frequency: daily
        unit: count
        section: "3.1"
        named_by: tieout
        rulings: [A5]
        role: calculated
        formula: SUM(BAAEDAMRSEUpDailyPassFlag)
        market_wide: true

  - name: edam_rse_upward_daily_passing_demand_quantity
    description: Metered demand of the areas that passed upward all day.
    columns: *market-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEUpwardDailyPassingDemandQuantity
        subscript: ""
        frequency: daily
        unit: MWh
        section: "3.1"
        named_by: tieout
        rulings: [A5]
        role: calculated
        formula: SUM(BAAEDAMRSEUpDailyPassFlag * BAAEDAMDailyMeteredDemandQuantity)
        market_wide: true

  - name: edam_rse_upward_daily_remainder_amount
    description: What the passing areas' transfer shares leave of the day's upward pool.
    columns: *market-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEUpwardDailyRemainderAmount
        subscript: ""
        frequency: daily
        unit: $
        section: "3.1"
        named_by: tieout
        rulings: [A5]
        requirements: [CC8088-3.1.4]
        role: calculated
        formula: >-
          EDAMRSEUpwardDailyPoolAmount + SUM(BAEDAMRSEUpDailyPassFlag * BAEDAMRSEDailyUpwardRevenueAllocAmount)
        market_wide: true

  - name: baa_edam_rse_upward_daily_remainder_ratio
    description: "An area's share of the day's upward remainder: by demand, or equal if no passing area has any."
    columns: *Q_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMRSEUpwardDailyRemainderRatio
        subscript: Q'
        frequency: daily
        unit: ratio
        section: "3.1"
        named_by: tieout
        rulings: [A5]
        requirements: [CC8088-3.1.4]
        role: calculated
        formula: >-
          IF BAAEDAMRSEUpDailyPassFlag = 0 THEN 0 ELSE IF EDAMRSEUpwardDailyPassingDemandQuantity = 0 THEN 1 /
          EDAMRSEUpwardDailyPassingAreaCount ELSE BAAEDAMDailyMeteredDemandQuantity /
          EDAMRSEUpwardDailyPassingDemandQuantity

  - name: edam_entity_rse_upward_daily_surcharge_revenue_alloc_amount
    description: What an area receives of the upward pool for passing all day.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMEntityRSEUpwardDailySurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: 3.6.4.1
        rulings: [A1, A5]
        requirements: [BRQ-19150, CC8088-2.0, CC8088-3.1.1, CC8088-3.1.2, CC8088-3.1.4]
        role: calculated
        formula: >-
          IF BAEDAMRSEUpDailyPassFlag = 1 THEN BAEDAMRSEDailyUpwardRevenueAllocAmount -
          (EDAMRSEUpwardDailyRemainderAmount * BAAEDAMRSEUpwardDailyRemainderRatio) / BAAEDAMRSEEntityCount ELSE 0

  - name: edam_baa_rse_upward_daily_surcharge_revenue_alloc_amount
    description: The daily upward allocation of an area other than the ISO's.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMBAARSEUpwardDailySurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: 3.6.4.3
        requirements: [CC8088-2.2]
        role: calculated
        formula: EDAMEntityRSEUpwardDailySurchargeRevenueAllocAmount WHERE baa <> 'CISO'
        operand_filters:
          edam_entity_rse_upward_daily_surcharge_revenue_alloc_amount: baa <> 'CISO'

  - name: caiso_baa_rse_upward_daily_surcharge_revenue_alloc_amount
    description: The daily upward allocation of the ISO's area, before it is shared out.
    columns: *Q_-daily
    config:
      meta:
        <<: *cc8088
        determinant: CAISOBAARSEUpwardDailySurchargeRevenueAllocAmount
        subscript: Q'
        frequency: daily
        unit: $
        section: 3.6.4.2
        role: calculated
        formula: SUM(EDAMEntityRSEUpwardDailySurchargeRevenueAllocAmount) WHERE baa = 'CISO'
        operand_filters:
          edam_entity_rse_upward_daily_surcharge_revenue_alloc_amount: baa = 'CISO'
        market_wide: true

  - name: ba_baa_rse_upward_daily_surcharge_revenue_alloc_amount
    description: A coordinator's part of the daily upward allocation of the ISO's area.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BABAARSEUpwardDailySurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: 3.6.4.7
        rulings: [A7]
        requirements: [CC8088-2.1]
        role: calculated
        formula: BADailyMeteredDemandRatio * CAISOBAARSEUpwardDailySurchargeRevenueAllocAmount
        operand_filters:
          ba_baa_metered_demand_quantity: baa = 'CISO'

  - name: edam_hourly_net_export_quantity
    description: Net exports of all EDAM areas for the hour, failing ones included.
    columns: *market-hourly
    config:
      meta:
        <<: *cc8088
        determinant: EDAMHourlyNetExportQuantity
        subscript: ""
        frequency: hourly
        unit: MWh
        section: 3.6.6.4.2
        rulings: [A4]
        role: calculated
        formula: SUM(BAAEDAMHourlyNetExportQuantity)
        market_wide: true

  - name: baa_edam_hourly_net_export_transfer_ratio
    description: An area's share of the hour's net exports.
    columns: *Q_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMHourlyNetExportTransferRatio
        subscript: Q'
        frequency: hourly
        unit: ratio
        section: 3.6.6.4.1
        rulings: [A4, G4]
        requirements: [CC8088-4.1]
        role: calculated
        formula: BAAEDAMHourlyNetExportQuantity / EDAMHourlyNetExportQuantity

  - name: edam_rse_upward_hourly_pool_amount
    description: The upward surcharges of all areas for the hour.
    columns: *market-hourly
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEUpwardHourlyPoolAmount
        subscript: ""
        frequency: hourly
        unit: $
        section: 3.6.6.4
        named_by: tieout
        rulings: [A4]
        requirements: [CC8088-3.0]
        role: calculated
        formula: BAEDAMRSEUpwardHourlyFailureSurchargeAmount
        market_wide: true

  - name: ba_edam_rse_upward_hourly_surcharge_revenue_alloc_amount
    description: An area's share of the hour's upward pool by transfers, whether or not it passed.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAEDAMRSEUpwardHourlySurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: hourly
        unit: $
        section: 3.6.6.4
        rulings: [A1, A4]
        requirements: [CC8088-4.1]
        role: calculated
        formula: (-EDAMRSEUpwardHourlyPoolAmount * BAAEDAMHourlyNetExportTransferRatio) / BAAEDAMRSEEntityCount

  - name: baa_edam_rse_up_hourly_pass_flag
    description: "1 where the area passed upward in the hour, once per area."
    columns: *Q_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMRSEUpHourlyPassFlag
        subscript: Q'
        frequency: hourly
        unit: flag
        section: 3.6.6.1
        named_by: tieout
        rulings: [A1]
        role: calculated
        formula: MAX(BAEDAMRSEHourlyUpPassFlag)

  - name: edam_rse_upward_hourly_passing_area_count
    description: How many areas passed upward in the hour.
    columns: *market-hourly
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEUpwardHourlyPassingAreaCount
        subscript: ""
        frequency: hourly
        unit: count
        section: "3.1"
        named_by: tieout
        rulings: [A6]
        role: calculated
        formula: SUM(BAAEDAMRSEUpHourlyPassFlag)
        market_wide: true

  - name: edam_rse_upward_hourly_passing_demand_quantity
    description: Metered demand of the areas that passed upward in the hour.
    columns: *market-hourly
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEUpwardHourlyPassingDemandQuantity
        subscript: ""
        frequency: hourly
        unit: MWh
        section: "3.1"
        named_by: tieout
        rulings: [A6]
        role: calculated
        formula: SUM(BAAEDAMRSEUpHourlyPassFlag * BAAEDAMHourlyMeteredDemandQuantity)
        market_wide: true

  - name: edam_rse_upward_hourly_remainder_amount
    description: What the passing areas' transfer shares leave of the hour's upward pool.
    columns: *market-hourly
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEUpwardHourlyRemainderAmount
        subscript: ""
        frequency: hourly
        unit: $
        section: "3.1"
        named_by: tieout
        rulings: [A6]
        requirements: [CC8088-3.1.4]
        role: calculated
        formula: >-
          EDAMRSEUpwardHourlyPoolAmount + SUM(BAEDAMRSEHourlyUpPassFlag *
          BAEDAMRSEUpwardHourlySurchargeRevenueAllocAmount)
        market_wide: true

  - name: baa_edam_rse_upward_hourly_remainder_ratio
    description: "An area's share of the hour's upward remainder: by demand, or equal if no passing area has any."
    columns: *Q_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMRSEUpwardHourlyRemainderRatio
        subscript: Q'
        frequency: hourly
        unit: ratio
        section: "3.1"
        named_by: tieout
        rulings: [A6]
        requirements: [CC8088-3.1.4]
        role: calculated
        formula: >-
          IF BAAEDAMRSEUpHourlyPassFlag = 0 THEN 0 ELSE IF EDAMRSEUpwardHourlyPassingDemandQuantity = 0 THEN 1 /
          EDAMRSEUpwardHourlyPassingAreaCount ELSE BAAEDAMHourlyMeteredDemandQuantity /
          EDAMRSEUpwardHourlyPassingDemandQuantity

  - name: edam_entity_rse_upward_hourly_surcharge_revenue_alloc_amount
    description: >-
      What an area receives of the upward pool for passing in the hour. Applies only when no area passed all day.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: EDAMEntityRSEUpwardHourlySurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: hourly
        unit: $
        section: 3.6.6.1
        rulings: [A1, A6]
        requirements: [BRQ-19160, CC8088-4.0, CC8088-4.1]
        role: calculated
        formula: >-
          IF EDAMBAARSEDailyUpPassFlag = 0 AND BAEDAMRSEHourlyUpPassFlag = 1 THEN
          BAEDAMRSEUpwardHourlySurchargeRevenueAllocAmount - (EDAMRSEUpwardHourlyRemainderAmount *
          BAAEDAMRSEUpwardHourlyRemainderRatio) / BAAEDAMRSEEntityCount ELSE 0

  - name: edam_baa_rse_upward_hourly_surcharge_revenue_alloc_amount
    description: The hourly upward allocation of an area other than the ISO's.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: EDAMBAARSEUpwardHourlySurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: hourly
        unit: $
        section: 3.6.6.3
        requirements: [CC8088-2.2]
        role: calculated
        formula: EDAMEntityRSEUpwardHourlySurchargeRevenueAllocAmount WHERE baa <> 'CISO'
        operand_filters:
          edam_entity_rse_upward_hourly_surcharge_revenue_alloc_amount: baa <> 'CISO'

  - name: caiso_baa_rse_upward_hourly_surcharge_revenue_alloc_amount
    description: The hourly upward allocation of the ISO's area, before it is shared out.
    columns: *Q_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: CAISOBAARSEUpwardHourlySurchargeRevenueAllocAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: 3.6.6.2
        role: calculated
        formula: SUM(EDAMEntityRSEUpwardHourlySurchargeRevenueAllocAmount) WHERE baa = 'CISO'
        operand_filters:
          edam_entity_rse_upward_hourly_surcharge_revenue_alloc_amount: baa = 'CISO'
        market_wide: true

  - name: ba_baa_rse_upward_hourly_surcharge_revenue_alloc_amount
    description: A coordinator's part of the hourly upward allocation of the ISO's area.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BABAARSEUpwardHourlySurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: hourly
        unit: $
        section: 3.6.6.6
        rulings: [A7]
        requirements: [CC8088-2.1]
        role: calculated
        formula: BAMeteredDemandRatio * CAISOBAARSEUpwardHourlySurchargeRevenueAllocAmount
        operand_filters:
          ba_baa_metered_demand_quantity: baa = 'CISO'

  - name: edam_rse_upward_hourly_uncollected_amount
    description: The upward pool of an hour that no area passed, which is not to be collected.
    columns: *market-hourly
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEUpwardHourlyUncollectedAmount
        subscript: ""
        frequency: hourly
        unit: $
        section: "3.1"
        named_by: tieout
        rulings: [A6]
        requirements: [CC8088-4.3]
        role: calculated
        formula: IF EDAMRSEUpwardHourlyPassingAreaCount = 0 THEN EDAMRSEUpwardHourlyPoolAmount ELSE 0

  - name: edam_entity_rse_upward_surcharge_revenue_alloc_amount
    description: The day's upward allocation to an EDAM entity.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMEntityRSEUpwardSurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: 3.6.2.1
        rulings: [A8]
        role: calculated
        formula: >-
          EDAMBAARSEUpwardDailySurchargeRevenueAllocAmount + EDAMBAARSEUpwardHourlySurchargeRevenueAllocAmount

  - name: ba_baa_rse_upward_surcharge_revenue_alloc_amount
    description: The day's upward allocation to a coordinator in the ISO's area.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BABAARSEUpwardSurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: 3.6.3.1
        rulings: [A8]
        role: calculated
        formula: BABAARSEUpwardDailySurchargeRevenueAllocAmount + BABAARSEUpwardHourlySurchargeRevenueAllocAmount
