anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}

models:
  - name: ba_edam_rse_down_daily_pass_flag
    description: 1 where the area passed downward in every hour.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BAEDAMRSEDownDailyPassFlag
        frequency: daily
        unit: flag
        section: 3.6.5.5
        rulings: [A2]
        requirements: [CC8088-3.2.1, CC8088-3.2.2]
        formula: IF SUM(BAEDAMRSEHourlyDownPassFlag) = hours of the day THEN 1 ELSE 0

  - name: edam_baa_daily_down_pass_flag
    description: 1 where at least one area passed downward in every hour. 0 switches to the hourly allocation.
    columns: [*value]
    config:
      meta:
        determinant: EDAMBAADailyDownPassFlag
        other_spellings:
          - EDAMBAARSEDailyDownPassFlag
        frequency: daily
        unit: flag
        section: 3.6.7.6
        rulings: [A2]
        requirements: [CC8088-4.0]
        formula: MAX(BAEDAMRSEDownDailyPassFlag)
        market_wide: true

  - name: ba_res_hourly_rse_net_import_quantity
    description: What one resource adds to its area's net imports.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAResHourlyRSENetImportQuantity
        frequency: hourly
        unit: MWh
        section: 3.6.7.4.3
        rulings: [A3]
        formula: >-
          IF switch rse_transfer_basis = 'rule' THEN BAHourlyTSR_IRDSchedQty + BAHourlyTSR_RCDSchedQty +
          DAImportSchedule + DAExportSchedule ELSE MAX(0, BAHourlyTSR_IRDSchedQty + BAHourlyTSR_RCDSchedQty +
          DAImportSchedule)
        named_by: tieout

  - name: baa_edam_hourly_net_import_quantity
    description: An EDAM area's net imports of energy and downward capacity in the hour.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAEDAMHourlyNetImportQuantity
        frequency: hourly
        unit: MWh
        section: 3.6.7.4.3
        rulings: [A3]
        requirements: [CC8088-4.2]
        formula: MAX(0, BAResHourlyRSENetImportQuantity) WHERE BAAEDAMRSEEntityCount > 0
        market_wide: true

  - name: baa_edam_daily_net_import_quantity
    description: An EDAM area's net imports of the day.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAEDAMDailyNetImportQuantity
        frequency: daily
        unit: MWh
        section: 3.6.5.4.3
        rulings: [A3]
        requirements: [CC8088-3.2.3]
        formula: SUM(BAAEDAMHourlyNetImportQuantity)
        market_wide: true

  - name: edam_daily_net_import_quantity
    description: Net imports of all EDAM areas for the day, failing ones included.
    columns: [*value]
    config:
      meta:
        determinant: EDAMDailyNetImportQuantity
        frequency: daily
        unit: MWh
        section: 3.6.5.4.2
        rulings: [A4]
        formula: SUM(BAAEDAMDailyNetImportQuantity)
        market_wide: true

  - name: baa_edam_daily_net_import_transfer_ratio
    description: An area's share of the day's net imports.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAEDAMDailyNetImportTransferRatio
        frequency: daily
        unit: ratio
        section: 3.6.5.4.1
        rulings: [A4, G4]
        requirements: [CC8088-3.2.3]
        formula: BAAEDAMDailyNetImportQuantity / EDAMDailyNetImportQuantity

  - name: edam_rse_downward_daily_pool_amount
    description: The downward surcharges of all areas for the day.
    columns: [*value]
    config:
      meta:
        determinant: EDAMRSEDownwardDailyPoolAmount
        frequency: daily
        unit: $
        section: 3.6.5.4
        rulings: [A4]
        requirements: [CC8088-3.0]
        formula: BAEDAMRSEDownwardFailureSurchargeAmount at each BAAEDAMRSEEntityCount
        market_wide: true
        named_by: tieout

  - name: ba_edam_rse_daily_downward_revenue_alloc_amount
    description: An area's share of the day's downward pool by transfers, whether or not it passed.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BAEDAMRSEDailyDownwardRevenueAllocAmount
        frequency: daily
        unit: $
        section: 3.6.5.4
        rulings: [A1, A4]
        requirements: [CC8088-3.2.3]
        formula: >-
          (-EDAMRSEDownwardDailyPoolAmount * BAAEDAMDailyNetImportTransferRatio) / BAAEDAMRSEEntityCount at each
          BAEDAMRSEDownDailyPassFlag

  - name: baa_edam_rse_down_daily_pass_flag
    description: "1 where the area passed downward all day, once per area."
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAEDAMRSEDownDailyPassFlag
        frequency: daily
        unit: flag
        section: 3.6.5.1
        rulings: [A1]
        formula: MAX(BAEDAMRSEDownDailyPassFlag)
        named_by: tieout

  - name: edam_rse_downward_daily_passing_area_count
    description: How many areas passed downward all day.
    columns: [*value]
    config:
      meta:
        determinant: EDAMRSEDownwardDailyPassingAreaCount
        frequency: daily
        unit: count
        section: "3.1"
        rulings: [A5]
        formula: SUM(BAAEDAMRSEDownDailyPassFlag)
        market_wide: true
        named_by: tieout

  - name: edam_rse_downward_daily_passing_demand_quantity
    description: Metered demand of the areas that passed downward all day.
    columns: [*value]
    config:
      meta:
        determinant: EDAMRSEDownwardDailyPassingDemandQuantity
        frequency: daily
        unit: MWh
        section: "3.1"
        rulings: [A5]
        formula: SUM(BAAEDAMRSEDownDailyPassFlag * BAAEDAMDailyMeteredDemandQuantity)
        market_wide: true
        named_by: tieout

  - name: edam_rse_downward_daily_remainder_amount
    description: What the passing areas' transfer shares leave of the day's downward pool.
    columns: [*value]
    config:
      meta:
        determinant: EDAMRSEDownwardDailyRemainderAmount
        frequency: daily
        unit: $
        section: "3.1"
        rulings: [A5]
        requirements: [CC8088-3.2.4]
        formula: >-
          EDAMRSEDownwardDailyPoolAmount + SUM(BAEDAMRSEDownDailyPassFlag *
          BAEDAMRSEDailyDownwardRevenueAllocAmount)
        market_wide: true
        named_by: tieout

  - name: baa_edam_rse_downward_daily_remainder_ratio
    description: "An area's share of the day's downward remainder: by demand, or equal if no passing area has any."
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAEDAMRSEDownwardDailyRemainderRatio
        frequency: daily
        unit: ratio
        section: "3.1"
        rulings: [A5]
        requirements: [CC8088-3.2.4]
        formula: >-
          IF BAAEDAMRSEDownDailyPassFlag = 0 THEN 0 ELSE IF EDAMRSEDownwardDailyPassingDemandQuantity = 0 THEN 1 /
          EDAMRSEDownwardDailyPassingAreaCount ELSE BAAEDAMDailyMeteredDemandQuantity /
          EDAMRSEDownwardDailyPassingDemandQuantity
        named_by: tieout

  - name: edam_entity_rse_downward_daily_surcharge_revenue_alloc_amount
    description: What an area receives of the downward pool for passing all day.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: EDAMEntityRSEDownwardDailySurchargeRevenueAllocAmount
        frequency: daily
        unit: $
        section: 3.6.5.1
        rulings: [A1, A5]
        requirements: [BRQ-19150, CC8088-2.0, CC8088-3.2.1, CC8088-3.2.2, CC8088-3.2.4]
        formula: >-
          IF BAEDAMRSEDownDailyPassFlag = 1 THEN BAEDAMRSEDailyDownwardRevenueAllocAmount -
          (EDAMRSEDownwardDailyRemainderAmount * BAAEDAMRSEDownwardDailyRemainderRatio) / BAAEDAMRSEEntityCount
          ELSE 0

  - name: edam_baa_rse_downward_daily_surcharge_revenue_alloc_amount
    description: The daily downward allocation of an area other than the ISO's.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: EDAMBAARSEDownwardDailySurchargeRevenueAllocAmount
        frequency: daily
        unit: $
        section: 3.6.5.3
        requirements: [CC8088-2.2]
        formula: EDAMEntityRSEDownwardDailySurchargeRevenueAllocAmount WHERE baa <> 'CISO'
        operand_filters:
          edam_entity_rse_downward_daily_surcharge_revenue_alloc_amount: baa <> 'CISO'

  - name: caiso_baa_rse_downward_daily_surcharge_revenue_alloc_amount
    description: The daily downward allocation of the ISO's area, before it is shared out.
    columns: [*baa, *value]
    config:
      meta:
        determinant: CAISOBAARSEDownwardDailySurchargeRevenueAllocAmount
        frequency: daily
        unit: $
        section: 3.6.5.2
        formula: SUM(EDAMEntityRSEDownwardDailySurchargeRevenueAllocAmount) WHERE baa = 'CISO'
        operand_filters:
          edam_entity_rse_downward_daily_surcharge_revenue_alloc_amount: baa = 'CISO'
        market_wide: true

  - name: ba_baa_rse_downward_daily_surcharge_revenue_alloc_amount
    description: A coordinator's part of the daily downward allocation of the ISO's area.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BABAARSEDownwardDailySurchargeRevenueAllocAmount
        frequency: daily
        unit: $
        section: 3.6.5.6
        rulings: [A7]
        requirements: [CC8088-2.1]
        formula: >-
          BADailyMeteredDemandRatio * CAISOBAARSEDownwardDailySurchargeRevenueAllocAmount at each
          BABAAMeteredDemandQuantity

  - name: edam_hourly_net_import_quantity
    description: Net imports of all EDAM areas for the hour, failing ones included.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: EDAMHourlyNetImportQuantity
        frequency: hourly
        unit: MWh
        section: 3.6.7.4.2
        rulings: [A4]
        formula: SUM(BAAEDAMHourlyNetImportQuantity)
        market_wide: true

  - name: baa_edam_hourly_net_import_transfer_ratio
    description: An area's share of the hour's net imports.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAEDAMHourlyNetImportTransferRatio
        frequency: hourly
        unit: ratio
        section: 3.6.7.4.1
        rulings: [A4, G4]
        requirements: [CC8088-4.2]
        formula: BAAEDAMHourlyNetImportQuantity / EDAMHourlyNetImportQuantity

  - name: edam_rse_downward_hourly_pool_amount
    description: The downward surcharges of all areas for the hour.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: EDAMRSEDownwardHourlyPoolAmount
        frequency: hourly
        unit: $
        section: 3.6.7.4
        rulings: [A4]
        requirements: [CC8088-3.0]
        formula: BAEDAMRSEDownwardFailureSurchargeAmount at each BAAEDAMRSEEntityCount
        market_wide: true
        named_by: tieout

  - name: ba_edam_rse_downward_hourly_revenue_alloc_amount
    description: An area's share of the hour's downward pool by transfers, whether or not it passed.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAEDAMRSEDownwardHourlyRevenueAllocAmount
        frequency: hourly
        unit: $
        section: 3.6.7.4
        rulings: [A1, A4]
        requirements: [CC8088-4.2]
        formula: >-
          (-EDAMRSEDownwardHourlyPoolAmount * BAAEDAMHourlyNetImportTransferRatio) / BAAEDAMRSEEntityCount at each
          BAEDAMRSEHourlyDownPassFlag

  - name: baa_edam_rse_down_hourly_pass_flag
    description: "1 where the area passed downward in the hour, once per area."
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAEDAMRSEDownHourlyPassFlag
        frequency: hourly
        unit: flag
        section: 3.6.7.1
        rulings: [A1]
        formula: MAX(BAEDAMRSEHourlyDownPassFlag)
        named_by: tieout

  - name: edam_rse_downward_hourly_passing_area_count
    description: How many areas passed downward in the hour.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: EDAMRSEDownwardHourlyPassingAreaCount
        frequency: hourly
        unit: count
        section: "3.1"
        rulings: [A6]
        formula: SUM(BAAEDAMRSEDownHourlyPassFlag)
        market_wide: true
        named_by: tieout

  - name: edam_rse_downward_hourly_passing_demand_quantity
    description: Metered demand of the areas that passed downward in the hour.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: EDAMRSEDownwardHourlyPassingDemandQuantity
        frequency: hourly
        unit: MWh
        section: "3.1"
        rulings: [A6]
        formula: SUM(BAAEDAMRSEDownHourlyPassFlag * BAAEDAMHourlyMeteredDemandQuantity)
        market_wide: true
        named_by: tieout

  - name: edam_rse_downward_hourly_remainder_amount
    description: What the passing areas' transfer shares leave of the hour's downward pool.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: EDAMRSEDownwardHourlyRemainderAmount
        frequency: hourly
        unit: $
        section: "3.1"
        rulings: [A6]
        requirements: [CC8088-3.2.4]
        formula: >-
          EDAMRSEDownwardHourlyPoolAmount + SUM(BAEDAMRSEHourlyDownPassFlag *
          BAEDAMRSEDownwardHourlyRevenueAllocAmount)
        market_wide: true
        named_by: tieout

  - name: baa_edam_rse_downward_hourly_remainder_ratio
    description: >-
      An area's share of the hour's downward remainder: by demand, or equal if no passing area has any.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAEDAMRSEDownwardHourlyRemainderRatio
        frequency: hourly
        unit: ratio
        section: "3.1"
        rulings: [A6]
        requirements: [CC8088-3.2.4]
        formula: >-
          IF BAAEDAMRSEDownHourlyPassFlag = 0 THEN 0 ELSE IF EDAMRSEDownwardHourlyPassingDemandQuantity = 0 THEN 1
          / EDAMRSEDownwardHourlyPassingAreaCount ELSE BAAEDAMHourlyMeteredDemandQuantity /
          EDAMRSEDownwardHourlyPassingDemandQuantity
        named_by: tieout

  - name: edam_entity_rse_downward_hourly_surcharge_revenue_alloc_amount
    description: >-
      What an area receives of the downward pool for passing in the hour. Applies only when no area passed all
      day.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: EDAMEntityRSEDownwardHourlySurchargeRevenueAllocAmount
        frequency: hourly
        unit: $
        section: 3.6.7.1
        rulings: [A1, A6]
        requirements: [BRQ-19160, CC8088-4.0, CC8088-4.2]
        formula: >-
          IF EDAMBAADailyDownPassFlag = 0 AND BAEDAMRSEHourlyDownPassFlag = 1 THEN
          BAEDAMRSEDownwardHourlyRevenueAllocAmount - (EDAMRSEDownwardHourlyRemainderAmount *
          BAAEDAMRSEDownwardHourlyRemainderRatio) / BAAEDAMRSEEntityCount ELSE 0

  - name: edam_baa_rse_downward_hourly_surcharge_revenue_alloc_amount
    description: The hourly downward allocation of an area other than the ISO's.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: EDAMBAARSEDownwardHourlySurchargeRevenueAllocAmount
        frequency: hourly
        unit: $
        section: 3.6.7.3
        requirements: [CC8088-2.2]
        formula: EDAMEntityRSEDownwardHourlySurchargeRevenueAllocAmount WHERE baa <> 'CISO'
        operand_filters:
          edam_entity_rse_downward_hourly_surcharge_revenue_alloc_amount: baa <> 'CISO'

  - name: caiso_baa_rse_downward_hourly_surcharge_revenue_alloc_amount
    description: The hourly downward allocation of the ISO's area, before it is shared out.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: CAISOBAARSEDownwardHourlySurchargeRevenueAllocAmount
        other_spellings:
          - CAISOBAARSEDownwardSurchargeRevenueAllocAmount
        frequency: hourly
        unit: $
        section: 3.6.7.2
        formula: SUM(EDAMEntityRSEDownwardHourlySurchargeRevenueAllocAmount) WHERE baa = 'CISO'
        operand_filters:
          edam_entity_rse_downward_hourly_surcharge_revenue_alloc_amount: baa = 'CISO'
        market_wide: true

  - name: ba_baa_rse_downward_hourly_surcharge_revenue_alloc_amount
    description: A coordinator's part of the hourly downward allocation of the ISO's area.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BABAARSEDownwardHourlySurchargeRevenueAllocAmount
        frequency: hourly
        unit: $
        section: 3.6.7.5
        rulings: [A7]
        requirements: [CC8088-2.1]
        formula: >-
          BAMeteredDemandRatio * CAISOBAARSEDownwardHourlySurchargeRevenueAllocAmount at each
          BABAAMeteredDemandQuantity

  - name: edam_rse_downward_hourly_uncollected_amount
    description: The downward pool of an hour that no area passed, which is not to be collected.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: EDAMRSEDownwardHourlyUncollectedAmount
        frequency: hourly
        unit: $
        section: "3.1"
        rulings: [A6]
        requirements: [CC8088-4.3]
        formula: IF EDAMRSEDownwardHourlyPassingAreaCount = 0 THEN EDAMRSEDownwardHourlyPoolAmount ELSE 0
        named_by: tieout

  - name: edam_entity_rse_downward_surcharge_revenue_alloc_amount
    description: The day's downward allocation to an EDAM entity.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: EDAMEntityRSEDownwardSurchargeRevenueAllocAmount
        frequency: daily
        unit: $
        section: 3.6.2.2
        rulings: [A8]
        formula: >-
          EDAMBAARSEDownwardDailySurchargeRevenueAllocAmount + EDAMBAARSEDownwardHourlySurchargeRevenueAllocAmount

  - name: ba_baa_rse_downward_surcharge_revenue_alloc_amount
    description: The day's downward allocation to a coordinator in the ISO's area.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BABAARSEDownwardSurchargeRevenueAllocAmount
        frequency: daily
        unit: $
        section: 3.6.3.2
        rulings: [A8]
        formula: >-
          BABAARSEDownwardDailySurchargeRevenueAllocAmount + BABAARSEDownwardHourlySurchargeRevenueAllocAmount
