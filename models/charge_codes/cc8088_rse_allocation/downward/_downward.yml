anchors:
  - &cc8088 {guide: cc8088, version: "5.0"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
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
  - &BQ_-hourly
    [*business_associate, *baa, *trading_hour, *value]

models:
  - name: ba_edam_rse_down_daily_pass_flag
    description: 1 where the area passed downward in every hour.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BAEDAMRSEDownDailyPassFlag
        subscript: B Q'
        frequency: daily
        unit: flag
        section: 3.6.5.5
        rulings: [A2]
        requirements: [CC8088-3.2.1, CC8088-3.2.2]
        role: calculated
        formula: IF SUM(BAEDAMRSEHourlyDownPassFlag) = hours of the day THEN 1 ELSE 0

  - name: edam_baa_daily_down_pass_flag
    description: 1 where at least one area passed downward in every hour. 0 switches to the hourly allocation.
    columns: *market-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMBAADailyDownPassFlag
        other_spellings:
          - EDAMBAARSEDailyDownPassFlag
        subscript: ""
        frequency: daily
        unit: flag
        section: 3.6.7.6
        rulings: [A2]
        requirements: [CC8088-4.0]
        role: calculated
        formula: MAX(BAEDAMRSEDownDailyPassFlag)
        market_wide: true

  - name: ba_res_hourly_rse_net_import_quantity
    description: What one resource adds to its area's net imports.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAResHourlyRSENetImportQuantity
        subscript: B r t Q'
        frequency: hourly
        unit: MWh
        section: 3.6.7.4.3
        named_by: tieout
        rulings: [A3]
        role: calculated
        formula: >-
          IF switch rse_transfer_basis = 'rule' THEN BAHourlyTSR_IRDSchedQty + BAHourlyTSR_RCDSchedQty +
          DAImportSchedule + DAExportSchedule ELSE MAX(0, BAHourlyTSR_IRDSchedQty + BAHourlyTSR_RCDSchedQty +
          DAImportSchedule)

  - name: baa_edam_hourly_net_import_quantity
    description: An EDAM area's net imports of energy and downward capacity in the hour.
    columns: *Q_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMHourlyNetImportQuantity
        subscript: Q'
        frequency: hourly
        unit: MWh
        section: 3.6.7.4.3
        rulings: [A3]
        requirements: [CC8088-4.2]
        role: calculated
        formula: MAX(0, BAResHourlyRSENetImportQuantity) WHERE BAAEDAMRSEEntityCount > 0
        market_wide: true

  - name: baa_edam_daily_net_import_quantity
    description: An EDAM area's net imports of the day.
    columns: *Q_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMDailyNetImportQuantity
        subscript: Q'
        frequency: daily
        unit: MWh
        section: 3.6.5.4.3
        rulings: [A3]
        requirements: [CC8088-3.2.3]
        role: calculated
        formula: SUM(BAAEDAMHourlyNetImportQuantity)
        market_wide: true

  - name: edam_daily_net_import_quantity
    description: Net imports of all EDAM areas for the day, failing ones included.
    columns: *market-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMDailyNetImportQuantity
        subscript: ""
        frequency: daily
        unit: MWh
        section: 3.6.5.4.2
        rulings: [A4]
        role: calculated
        formula: SUM(BAAEDAMDailyNetImportQuantity)
        market_wide: true

  - name: baa_edam_daily_net_import_transfer_ratio
    description: An area's share of the day's net imports.
    columns: *Q_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMDailyNetImportTransferRatio
        subscript: Q'
        frequency: daily
        unit: ratio
        section: 3.6.5.4.1
        rulings: [A4, G4]
        requirements: [CC8088-3.2.3]
        role: calculated
        formula: BAAEDAMDailyNetImportQuantity / EDAMDailyNetImportQuantity

  - name: edam_rse_downward_daily_pool_amount
    description: The downward surcharges of all areas for the day.
    columns: *market-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEDownwardDailyPoolAmount
        subscript: ""
        frequency: daily
        unit: $
        section: 3.6.5.4
        named_by: tieout
        rulings: [A4]
        requirements: [CC8088-3.0]
        role: calculated
        formula: BAEDAMRSEDownwardFailureSurchargeAmount
        market_wide: true

  - name: ba_edam_rse_daily_downward_revenue_alloc_amount
    description: An area's share of the day's downward pool by transfers, whether or not it passed.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BAEDAMRSEDailyDownwardRevenueAllocAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: 3.6.5.4
        rulings: [A1, A4]
        requirements: [CC8088-3.2.3]
        role: calculated
        formula: (-EDAMRSEDownwardDailyPoolAmount * BAAEDAMDailyNetImportTransferRatio) / BAAEDAMRSEEntityCount

  - name: baa_edam_rse_down_daily_pass_flag
    description: "1 where the area passed downward all day, once per area."
    columns: *Q_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMRSEDownDailyPassFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: 3.6.5.1
        named_by: tieout
        rulings: [A1]
        role: calculated
        formula: MAX(BAEDAMRSEDownDailyPassFlag)

  - name: edam_rse_downward_daily_passing_area_count
    description: How many areas passed downward all day.
    columns: *market-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEDownwardDailyPassingAreaCount
        subscript: ""
        frequency: daily
        unit: count
        section: "3.1"
        named_by: tieout
        rulings: [A5]
        role: calculated
        formula: SUM(BAAEDAMRSEDownDailyPassFlag)
        market_wide: true

  - name: edam_rse_downward_daily_passing_demand_quantity
    description: Metered demand of the areas that passed downward all day.
    columns: *market-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEDownwardDailyPassingDemandQuantity
        subscript: ""
        frequency: daily
        unit: MWh
        section: "3.1"
        named_by: tieout
        rulings: [A5]
        role: calculated
        formula: SUM(BAAEDAMRSEDownDailyPassFlag * BAAEDAMDailyMeteredDemandQuantity)
        market_wide: true

  - name: edam_rse_downward_daily_remainder_amount
    description: What the passing areas' transfer shares leave of the day's downward pool.
    columns: *market-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEDownwardDailyRemainderAmount
        subscript: ""
        frequency: daily
        unit: $
        section: "3.1"
        named_by: tieout
        rulings: [A5]
        requirements: [CC8088-3.2.4]
        role: calculated
        formula: >-
          EDAMRSEDownwardDailyPoolAmount + SUM(BAEDAMRSEDownDailyPassFlag *
          BAEDAMRSEDailyDownwardRevenueAllocAmount)
        market_wide: true

  - name: baa_edam_rse_downward_daily_remainder_ratio
    description: "An area's share of the day's downward remainder: by demand, or equal if no passing area has any."
    columns: *Q_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMRSEDownwardDailyRemainderRatio
        subscript: Q'
        frequency: daily
        unit: ratio
        section: "3.1"
        named_by: tieout
        rulings: [A5]
        requirements: [CC8088-3.2.4]
        role: calculated
        formula: >-
          IF BAAEDAMRSEDownDailyPassFlag = 0 THEN 0 ELSE IF EDAMRSEDownwardDailyPassingDemandQuantity = 0 THEN 1 /
          EDAMRSEDownwardDailyPassingAreaCount ELSE BAAEDAMDailyMeteredDemandQuantity /
          EDAMRSEDownwardDailyPassingDemandQuantity

  - name: edam_entity_rse_downward_daily_surcharge_revenue_alloc_amount
    description: What an area receives of the downward pool for passing all day.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMEntityRSEDownwardDailySurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: 3.6.5.1
        rulings: [A1, A5]
        requirements: [BRQ-19150, CC8088-2.0, CC8088-3.2.1, CC8088-3.2.2, CC8088-3.2.4]
        role: calculated
        formula: >-
          IF BAEDAMRSEDownDailyPassFlag = 1 THEN BAEDAMRSEDailyDownwardRevenueAllocAmount -
          (EDAMRSEDownwardDailyRemainderAmount * BAAEDAMRSEDownwardDailyRemainderRatio) / BAAEDAMRSEEntityCount
          ELSE 0

  - name: edam_baa_rse_downward_daily_surcharge_revenue_alloc_amount
    description: The daily downward allocation of an area other than the ISO's.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMBAARSEDownwardDailySurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: 3.6.5.3
        requirements: [CC8088-2.2]
        role: calculated
        formula: EDAMEntityRSEDownwardDailySurchargeRevenueAllocAmount WHERE baa <> 'CISO'
        operand_filters:
          edam_entity_rse_downward_daily_surcharge_revenue_alloc_amount: baa <> 'CISO'

  - name: caiso_baa_rse_downward_daily_surcharge_revenue_alloc_amount
    description: The daily downward allocation of the ISO's area, before it is shared out.
    columns: *Q_-daily
    config:
      meta:
        <<: *cc8088
        determinant: CAISOBAARSEDownwardDailySurchargeRevenueAllocAmount
        subscript: Q'
        frequency: daily
        unit: $
        section: 3.6.5.2
        role: calculated
        formula: SUM(EDAMEntityRSEDownwardDailySurchargeRevenueAllocAmount) WHERE baa = 'CISO'
        operand_filters:
          edam_entity_rse_downward_daily_surcharge_revenue_alloc_amount: baa = 'CISO'
        market_wide: true

  - name: ba_baa_rse_downward_daily_surcharge_revenue_alloc_amount
    description: A coordinator's part of the daily downward allocation of the ISO's area.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BABAARSEDownwardDailySurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: 3.6.5.6
        rulings: [A7]
        requirements: [CC8088-2.1]
        role: calculated
        formula: BADailyMeteredDemandRatio * CAISOBAARSEDownwardDailySurchargeRevenueAllocAmount
        operand_filters:
          ba_baa_metered_demand_quantity: baa = 'CISO'

  - name: edam_hourly_net_import_quantity
    description: Net imports of all EDAM areas for the hour, failing ones included.
    columns: *market-hourly
    config:
      meta:
        <<: *cc8088
        determinant: EDAMHourlyNetImportQuantity
        subscript: ""
        frequency: hourly
        unit: MWh
        section: 3.6.7.4.2
        rulings: [A4]
        role: calculated
        formula: SUM(BAAEDAMHourlyNetImportQuantity)
        market_wide: true

  - name: baa_edam_hourly_net_import_transfer_ratio
    description: An area's share of the hour's net imports.
    columns: *Q_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMHourlyNetImportTransferRatio
        subscript: Q'
        frequency: hourly
        unit: ratio
        section: 3.6.7.4.1
        rulings: [A4, G4]
        requirements: [CC8088-4.2]
        role: calculated
        formula: BAAEDAMHourlyNetImportQuantity / EDAMHourlyNetImportQuantity

  - name: edam_rse_downward_hourly_pool_amount
    description: The downward surcharges of all areas for the hour.
    columns: *market-hourly
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEDownwardHourlyPoolAmount
        subscript: ""
        frequency: hourly
        unit: $
        section: 3.6.7.4
        named_by: tieout
        rulings: [A4]
        requirements: [CC8088-3.0]
        role: calculated
        formula: BAEDAMRSEDownwardFailureSurchargeAmount
        market_wide: true

  - name: ba_edam_rse_downward_hourly_revenue_alloc_amount
    description: An area's share of the hour's downward pool by transfers, whether or not it passed.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAEDAMRSEDownwardHourlyRevenueAllocAmount
        subscript: B Q'
        frequency: hourly
        unit: $
        section: 3.6.7.4
        rulings: [A1, A4]
        requirements: [CC8088-4.2]
        role: calculated
        formula: (-EDAMRSEDownwardHourlyPoolAmount * BAAEDAMHourlyNetImportTransferRatio) / BAAEDAMRSEEntityCount

  - name: baa_edam_rse_down_hourly_pass_flag
    description: "1 where the area passed downward in the hour, once per area."
    columns: *Q_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMRSEDownHourlyPassFlag
        subscript: Q'
        frequency: hourly
        unit: flag
        section: 3.6.7.1
        named_by: tieout
        rulings: [A1]
        role: calculated
        formula: MAX(BAEDAMRSEHourlyDownPassFlag)

  - name: edam_rse_downward_hourly_passing_area_count
    description: How many areas passed downward in the hour.
    columns: *market-hourly
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEDownwardHourlyPassingAreaCount
        subscript: ""
        frequency: hourly
        unit: count
        section: "3.1"
        named_by: tieout
        rulings: [A6]
        role: calculated
        formula: SUM(BAAEDAMRSEDownHourlyPassFlag)
        market_wide: true

  - name: edam_rse_downward_hourly_passing_demand_quantity
    description: Metered demand of the areas that passed downward in the hour.
    columns: *market-hourly
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEDownwardHourlyPassingDemandQuantity
        subscript: ""
        frequency: hourly
        unit: MWh
        section: "3.1"
        named_by: tieout
        rulings: [A6]
        role: calculated
        formula: SUM(BAAEDAMRSEDownHourlyPassFlag * BAAEDAMHourlyMeteredDemandQuantity)
        market_wide: true

  - name: edam_rse_downward_hourly_remainder_amount
    description: What the passing areas' transfer shares leave of the hour's downward pool.
    columns: *market-hourly
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEDownwardHourlyRemainderAmount
        subscript: ""
        frequency: hourly
        unit: $
        section: "3.1"
        named_by: tieout
        rulings: [A6]
        requirements: [CC8088-3.2.4]
        role: calculated
        formula: >-
          EDAMRSEDownwardHourlyPoolAmount + SUM(BAEDAMRSEHourlyDownPassFlag *
          BAEDAMRSEDownwardHourlyRevenueAllocAmount)
        market_wide: true

  - name: baa_edam_rse_downward_hourly_remainder_ratio
    description: >-
      An area's share of the hour's downward remainder: by demand, or equal if no passing area has any.
    columns: *Q_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAAEDAMRSEDownwardHourlyRemainderRatio
        subscript: Q'
        frequency: hourly
        unit: ratio
        section: "3.1"
        named_by: tieout
        rulings: [A6]
        requirements: [CC8088-3.2.4]
        role: calculated
        formula: >-
          IF BAAEDAMRSEDownHourlyPassFlag = 0 THEN 0 ELSE IF EDAMRSEDownwardHourlyPassingDemandQuantity = 0 THEN 1
          / EDAMRSEDownwardHourlyPassingAreaCount ELSE BAAEDAMHourlyMeteredDemandQuantity /
          EDAMRSEDownwardHourlyPassingDemandQuantity

  - name: edam_entity_rse_downward_hourly_surcharge_revenue_alloc_amount
    description: >-
      What an area receives of the downward pool for passing in the hour. Applies only when no area passed all
      day.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: EDAMEntityRSEDownwardHourlySurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: hourly
        unit: $
        section: 3.6.7.1
        rulings: [A1, A6]
        requirements: [BRQ-19160, CC8088-4.0, CC8088-4.2]
        role: calculated
        formula: >-
          IF EDAMBAADailyDownPassFlag = 0 AND BAEDAMRSEHourlyDownPassFlag = 1 THEN
          BAEDAMRSEDownwardHourlyRevenueAllocAmount - (EDAMRSEDownwardHourlyRemainderAmount *
          BAAEDAMRSEDownwardHourlyRemainderRatio) / BAAEDAMRSEEntityCount ELSE 0

  - name: edam_baa_rse_downward_hourly_surcharge_revenue_alloc_amount
    description: The hourly downward allocation of an area other than the ISO's.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: EDAMBAARSEDownwardHourlySurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: hourly
        unit: $
        section: 3.6.7.3
        requirements: [CC8088-2.2]
        role: calculated
        formula: EDAMEntityRSEDownwardHourlySurchargeRevenueAllocAmount WHERE baa <> 'CISO'
        operand_filters:
          edam_entity_rse_downward_hourly_surcharge_revenue_alloc_amount: baa <> 'CISO'

  - name: caiso_baa_rse_downward_hourly_surcharge_revenue_alloc_amount
    description: The hourly downward allocation of the ISO's area, before it is shared out.
    columns: *Q_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: CAISOBAARSEDownwardHourlySurchargeRevenueAllocAmount
        other_spellings:
          - CAISOBAARSEDownwardSurchargeRevenueAllocAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: 3.6.7.2
        role: calculated
        formula: SUM(EDAMEntityRSEDownwardHourlySurchargeRevenueAllocAmount) WHERE baa = 'CISO'
        operand_filters:
          edam_entity_rse_downward_hourly_surcharge_revenue_alloc_amount: baa = 'CISO'
        market_wide: true

  - name: ba_baa_rse_downward_hourly_surcharge_revenue_alloc_amount
    description: A coordinator's part of the hourly downward allocation of the ISO's area.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BABAARSEDownwardHourlySurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: hourly
        unit: $
        section: 3.6.7.5
        rulings: [A7]
        requirements: [CC8088-2.1]
        role: calculated
        formula: BAMeteredDemandRatio * CAISOBAARSEDownwardHourlySurchargeRevenueAllocAmount
        operand_filters:
          ba_baa_metered_demand_quantity: baa = 'CISO'

  - name: edam_rse_downward_hourly_uncollected_amount
    description: The downward pool of an hour that no area passed, which is not to be collected.
    columns: *market-hourly
    config:
      meta:
        <<: *cc8088
        determinant: EDAMRSEDownwardHourlyUncollectedAmount
        subscript: ""
        frequency: hourly
        unit: $
        section: "3.1"
        named_by: tieout
        rulings: [A6]
        requirements: [CC8088-4.3]
        role: calculated
        formula: IF EDAMRSEDownwardHourlyPassingAreaCount = 0 THEN EDAMRSEDownwardHourlyPoolAmount ELSE 0

  - name: edam_entity_rse_downward_surcharge_revenue_alloc_amount
    description: The day's downward allocation to an EDAM entity.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: EDAMEntityRSEDownwardSurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: 3.6.2.2
        rulings: [A8]
        role: calculated
        formula: >-
          EDAMBAARSEDownwardDailySurchargeRevenueAllocAmount + EDAMBAARSEDownwardHourlySurchargeRevenueAllocAmount

  - name: ba_baa_rse_downward_surcharge_revenue_alloc_amount
    description: The day's downward allocation to a coordinator in the ISO's area.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc8088
        determinant: BABAARSEDownwardSurchargeRevenueAllocAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: 3.6.3.2
        rulings: [A8]
        role: calculated
        formula: >-
          BABAARSEDownwardDailySurchargeRevenueAllocAmount + BABAARSEDownwardHourlySurchargeRevenueAllocAmount
